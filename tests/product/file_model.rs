//! Plays seeded sequences of an operator's acts on the real command, and after each compares the
//! disk with a model: nothing is lost without a word, and all that the guest wrote is in a file.
//!
//! `COREWRIGHT_SEQUENCES` sets how many are played.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, ChildStderr, Stdio};
use std::time::Duration;

use fastrand::Rng;

use crate::support::{command, copy_folder, root};

const SEQUENCES: u64 = 150;
const ACTS: usize = 40;
/// The devices of `tests/scribe`, and the files that each may be given.
const DEVICES: [(&str, &[&str]); 4] = [
    ("tape0", &["a.tap", "./a.tap", "b.tap"]),
    ("tape1", &["a.tap", "b.tap", "c.tap"]),
    ("drum", &["d.img", "e.img"]),
    ("printer", &["x.txt", "./x.txt", "y.txt", DECK]),
];
/// It is in the reader of every process, and so must never change.
const DECK: &str = "deck.txt";

type Disk = BTreeMap<String, Vec<u8>>;

fn disk(folder: &Path) -> Disk {
    let files = folder.read_dir().unwrap().map(|entry| entry.unwrap());
    let file = |entry: fs::DirEntry| {
        (entry.file_name().into_string().unwrap(), fs::read(entry.path()).unwrap())
    };
    files.map(file).collect()
}

fn name_of(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap()
}

#[derive(Clone, PartialEq)]
struct Medium {
    /// The file and the option with which it was attached.
    request: (&'static str, &'static str),
    bytes: Vec<u8>,
    head: usize,
    is_resumed: bool,
}

/// What `tests/scribe` is and does.
#[derive(Clone, Default)]
struct Scribe {
    count: u8,
    /// Counted from `A`.
    ink: u8,
    rewinds: bool,
    media: BTreeMap<&'static str, Medium>,
}

impl Scribe {
    fn step(&mut self) {
        let (ink, count) = (b'A' + self.ink, self.count);
        let writable = self.media.iter_mut().filter(|(_, one)| one.request.1 != "read-only");
        for (&device, Medium { bytes, head, .. }) in writable {
            match device {
                "printer" => bytes.extend([ink, b'\n']),
                "drum" => {
                    let at = usize::from(count % 4) * 2;
                    bytes.resize(bytes.len().max(at + 2), 0);
                    bytes[at..at + 2].copy_from_slice(&[ink, count]);
                }
                _ => {
                    bytes.truncate(if self.rewinds { 0 } else { *head });
                    bytes.extend([2, 0, 0, 0, ink, count, 2, 0, 0, 0]);
                    *head = bytes.len();
                }
            }
        }
        (self.count, self.rewinds) = (count.wrapping_add(1), false);
    }
}

/// A debugger on a pipe.
struct Process {
    child: Child,
    messages: BufReader<ChildStderr>,
}

impl Process {
    fn start(folder: &Path, arguments: &[String]) -> Self {
        let mut command = command();
        command.current_dir(folder).arg("debug").arg(root().join("tests/scribe")).args(arguments);
        command.args(["--attach", &format!("reader={DECK}")]);
        command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        Self { messages: BufReader::new(child.stderr.take().unwrap()), child }
    }

    fn send(&mut self, line: &str) {
        // If it has ended, its messages tell why.
        writeln!(self.child.stdin.as_ref().unwrap(), "{line}").ok();
    }

    fn obey(&mut self, line: &str) -> String {
        self.send(&format!("{line}\necho done!"));
        let mut said = String::new();
        while !said.ends_with("done!\n") {
            assert!(self.messages.read_line(&mut said).unwrap() > 0, "it has ended: {said}");
        }
        said.replace("done!\n", "")
    }

    fn last_words(&mut self) -> String {
        let mut said = String::new();
        self.messages.read_to_string(&mut said).unwrap();
        said
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

/// How far an act may change what files held.
#[derive(Clone, Copy, PartialEq)]
enum Leave {
    /// Not at all.
    None,
    /// Only a listing, and with a warning.
    Listings,
    /// Any, with a warning.
    Warned,
}

struct Play {
    rng: Rng,
    folder: PathBuf,
    /// Folders that have been copied, and what they held.
    originals: Vec<(PathBuf, Disk)>,
    process: Process,
    /// The state at each step since the process began or loaded, and which the machine is at.
    record: Vec<Scribe>,
    here: usize,
    snapshots: BTreeMap<String, Scribe>,
    disk: Disk,
    /// The file that `devices` last named for each device.
    files: BTreeMap<&'static str, String>,
    /// The files that the user has asked to have emptied, and that have not changed since.
    given_up: BTreeSet<String>,
    /// All that the present process has warned of.
    warnings: String,
    log: String,
}

impl Drop for Play {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("{}", self.log);
        }
    }
}

fn warns_of(said: &str, file: &str, words: &str) -> bool {
    said.lines()
        .any(|line| line.starts_with("warning") && line.contains(file) && line.contains(words))
}

impl Play {
    fn new(seed: u64, top: &Path) -> Self {
        let folder = top.join("0");
        fs::create_dir(&folder).unwrap();
        fs::write(folder.join(DECK), "CARD\n").unwrap();
        fs::write(folder.join("b.tap"), b"\x02\0\0\0ME\x02\0\0\0").unwrap();
        fs::write(folder.join("y.txt"), "the user's own\n").unwrap();
        fs::write(folder.join("e.img"), "the user").unwrap();
        Self {
            rng: Rng::with_seed(seed),
            process: Process::start(&folder, &[]),
            disk: disk(&folder),
            folder,
            originals: Vec::new(),
            record: vec![Scribe::default()],
            here: 0,
            snapshots: BTreeMap::new(),
            files: BTreeMap::new(),
            given_up: BTreeSet::new(),
            warnings: String::new(),
            log: format!("seed {seed}\n"),
        }
    }

    fn obey(&mut self, line: &str) -> String {
        self.log += &format!("> {line}\n");
        let said = self.process.obey(line);
        self.log += &said;
        self.warnings += &said;
        said
    }

    fn succeed(&mut self, line: &str) -> String {
        let said = self.obey(line);
        assert!(!said.contains("error"));
        said
    }

    fn is_at_end(&self) -> bool {
        self.here + 1 == self.record.len()
    }

    /// The operator changes the machine, and so gives up its future.
    fn change(&mut self) -> &mut Scribe {
        self.record.truncate(self.here + 1);
        &mut self.record[self.here]
    }

    /// Each file still begins with all that it held, unless the user asked, the guest wrote over
    /// its own medium, or a warning has said so.
    fn check_losses(&mut self, said: &str, leave: Leave, overwritten: &[String]) {
        assert!(!said.contains("another program"), "there is none");
        let now = disk(&self.folder);
        for (name, old) in self.disk.iter().filter(|(name, _)| !name.ends_with(".snap")) {
            let new = now.get(name).map_or(&[][..], Vec::as_slice);
            let may_warn =
                leave == Leave::Warned || leave == Leave::Listings && name.ends_with(".txt");
            let is_fine = new == old
                || (name != DECK && self.given_up.remove(name))
                || (name != DECK && leave != Leave::None && new.starts_with(old))
                || overwritten.contains(name)
                || (may_warn && warns_of(said, name, "loses"));
            assert!(is_fine, "{name} has gone from {old:?} to {new:?}");
        }
        self.disk = now;
    }

    /// Each medium is in the file that `devices` names. Only those in `written` have just changed.
    fn check_media(&mut self, written: &[&str]) {
        let list = self.process.obey("devices");
        self.files.clear();
        for (&device, Medium { bytes, request, .. }) in &self.record[self.here].media {
            let line = list.lines().find(|line| line.starts_with(device)).unwrap();
            let place = line.split(", ").nth(1).unwrap_or_else(|| panic!("{line}"));
            let name = name_of(place.trim_start_matches("parted from "));
            let held = self.disk.get(name).map_or(&[][..], Vec::as_slice);
            let is_fine = match place.starts_with("parted") {
                _ if !self.is_at_end() || request.1 == "read-only" => true,
                true => !written.contains(&device) && warns_of(&self.warnings, name, "left alone"),
                false if held == bytes => self.files.insert(device, name.to_owned()).is_none(),
                false if bytes.is_empty() && self.given_up.contains(name) => true,
                false => held.starts_with(bytes) && warns_of(&self.warnings, name, "holds more"),
            };
            assert!(is_fine, "{line}: it holds {bytes:?}, and its file {held:?}");
        }
    }

    fn check(&mut self, said: &str, leave: Leave) {
        self.check_losses(said, leave, &[]);
        self.check_media(&[]);
    }

    /// The files whose media the guest's next steps write over.
    fn exposed(&self) -> Vec<String> {
        let scribe = self.record.last().unwrap();
        let overwrites = |(device, medium): &(&&str, &Medium)| {
            **device == "drum" || (**device != "printer" && (scribe.rewinds || medium.head == 0))
        };
        let media = scribe.media.iter().filter(overwrites);
        let holds = |medium: &Medium, name: &str| self.disk[name] == medium.bytes;
        let files = |(device, medium): (&&str, &Medium)| match self.is_at_end() {
            true => Vec::from_iter(self.files.get(*device).cloned()),
            false => self.disk.keys().filter(|name| holds(medium, name)).cloned().collect(),
        };
        media.flat_map(files).collect()
    }

    fn attach(&mut self) {
        let (device, files) = DEVICES[self.rng.usize(..DEVICES.len())];
        let file = files[self.rng.usize(..files.len())];
        let option = match device {
            "printer" => "",
            _ => ["", "", "new", "read-only"][self.rng.usize(..4)],
        };
        // A listing that a snapshot has just brought is not begun again.
        let is_resumed = self.record[0].media.get(device).is_some_and(|medium| medium.is_resumed);
        let has_file = |line: &str| line.starts_with("printer") && line.ends_with(name_of(file));
        let goes_on =
            self.here == 0 && is_resumed && self.process.obey("devices").lines().any(has_file);
        let said = self.obey(&format!("attach {device} {file} {option}"));
        if said.contains("error") {
            let is_missing = option == "read-only" && !self.disk.contains_key(name_of(file));
            let is_shared = device.starts_with("tape") && said.contains("has it attached");
            assert!(file == DECK || is_missing || is_shared);
            return self.check(&said, Leave::None);
        }
        assert_ne!(file, DECK);
        let is_afresh = device == "printer" || option == "new";
        self.check_losses(&said, Leave::Warned, &[]);
        if goes_on {
            self.change();
        } else {
            let bytes = if is_afresh { Vec::new() } else { self.disk[name_of(file)].clone() };
            self.given_up.extend(is_afresh.then(|| name_of(file).to_owned()));
            self.change().media.insert(
                device,
                Medium { request: (file, option), bytes, head: 0, is_resumed: false },
            );
        }
        self.check_media(&[]);
    }

    fn detach(&mut self) {
        let (device, _) = DEVICES[self.rng.usize(..DEVICES.len())];
        let said = self.succeed(&format!("detach {device}"));
        self.change().media.remove(device);
        self.check(&said, Leave::Warned);
    }

    fn run(&mut self) {
        let steps = self.rng.usize(1..6);
        let (exposed, before) = (self.exposed(), self.record.last().unwrap().clone());
        self.here += steps;
        let is_replay = self.here < self.record.len();
        while self.here >= self.record.len() {
            let mut next = self.record.last().unwrap().clone();
            next.step();
            self.record.push(next);
        }
        let said = self.succeed(&format!("step {steps}"));
        match is_replay {
            true => self.check_losses(&said, Leave::None, &[]),
            false => self.check_losses(&said, Leave::Listings, &exposed),
        }
        let media = self.record.last().unwrap().media.iter();
        let written = media.filter(|(device, medium)| before.media[*device].bytes != medium.bytes);
        self.check_media(&written.map(|(device, _)| *device).collect::<Vec<_>>());
    }

    fn back(&mut self) {
        let steps = self.rng.usize(1..9);
        self.here = self.here.saturating_sub(steps);
        let said = self.succeed(&format!("back {steps}"));
        self.check(&said, Leave::None);
    }

    fn meddle(&mut self) {
        let (choice, scribe) = (self.rng.u8(..4), self.change());
        let line = match choice {
            0 => "forget".to_owned(),
            1 if !scribe.rewinds => {
                scribe.rewinds = true;
                "set REWIND 1".to_owned()
            }
            _ => {
                scribe.ink = (scribe.ink + 1) % 26;
                format!("set INK {}", b'A' + scribe.ink)
            }
        };
        let said = self.succeed(&line);
        self.check(&said, Leave::Warned);
    }

    fn save(&mut self) {
        let name = format!("{}.snap", self.rng.u8(..3));
        let said = self.succeed(&format!("save {name}"));
        self.snapshots.insert(name, self.record[self.here].clone());
        self.check(&said, Leave::None);
    }

    /// Takes the model to a snapshot, if there is one, and gives its name.
    fn choose_snapshot(&mut self) -> Option<String> {
        let (name, scribe) = self.rng.choice(&self.snapshots)?;
        (self.record, self.here) = (vec![scribe.clone()], 0);
        self.record[0].media.values_mut().for_each(|medium| medium.is_resumed = true);
        Some(name.clone())
    }

    fn load(&mut self) {
        if let Some(name) = self.choose_snapshot() {
            let said = self.succeed(&format!("load {name}"));
            self.check(&said, Leave::Listings);
        }
    }

    /// Ends the process: in good order, by a kill at the prompt, or by one in the midst of a run.
    fn end(&mut self) {
        let manner = self.rng.u8(..20);
        self.log += &format!("> the end, in manner {manner}\n");
        let is_running = manner == 0;
        if is_running {
            self.process.send("step 1000000000");
            std::thread::sleep(Duration::from_millis(self.rng.u64(..400)));
        }
        match manner {
            ..12 => self.process.child.kill().unwrap(),
            _ => self.process.send("quit"),
        }
        let (said, exposed) = (self.process.last_words(), self.exposed());
        self.process.child.wait().unwrap();
        if !is_running {
            return self.check_losses(&said, Leave::None, &[]);
        }
        let before = self.disk.clone();
        self.check_losses(&said, Leave::Listings, &exposed);
        for (device, name) in self.files.iter().filter(|(device, _)| **device != "drum") {
            let (mut scribe, held) = (self.record.last().unwrap().clone(), &self.disk[name]);
            scribe.step();
            while scribe.media[device].bytes.len() < held.len() {
                scribe.step();
            }
            let is_true = *held == before[name] || scribe.media[device].bytes.starts_with(held);
            assert!(is_true, "{name} is no true beginning of its medium");
        }
    }

    /// Begins a new process, perhaps from a snapshot, in a folder that has been copied or moved,
    /// or with the options that would have attached the snapshot's media.
    fn restart(&mut self) {
        self.end();
        let next = self.folder.with_file_name(self.log.len().to_string());
        match self.rng.u8(..5) {
            0 => {
                copy_folder(&self.folder, &next);
                self.originals.push((std::mem::replace(&mut self.folder, next), self.disk.clone()));
            }
            1 => fs::rename(std::mem::replace(&mut self.folder, next), &self.folder).unwrap(),
            _ => {}
        }
        (self.record, self.here) = (vec![Scribe::default()], 0);
        let mut arguments = Vec::from_iter(self.choose_snapshot());
        (self.given_up, self.warnings) = Default::default();
        let repeats_options = self.rng.bool();
        for (device, medium) in self.record[0].media.iter().filter(|_| repeats_options) {
            if medium.request.1 == "new" && medium.bytes.is_empty() {
                self.given_up.insert(name_of(medium.request.0).to_owned());
            }
            match medium.request {
                (_, "read-only") => {}
                (file, "") => arguments.push(format!("--attach={device}={file}")),
                (file, option) => arguments.push(format!("--attach={device}={file},{option}")),
            }
        }
        self.log += &format!("> in {}: {arguments:?}\n", self.folder.display());
        self.process = Process::start(&self.folder, &arguments);
        let said = self.succeed("");
        self.check(&said, Leave::Listings);
    }
}

#[test]
fn no_byte_is_lost_without_a_word() {
    let sequences = std::env::var("COREWRIGHT_SEQUENCES").map_or(SEQUENCES, |n| n.parse().unwrap());
    for seed in 0..sequences {
        let top = tempfile::tempdir().unwrap();
        let mut play = Play::new(seed, top.path());
        for _ in 0..ACTS {
            match play.rng.u8(..20) {
                0..4 => play.attach(),
                4 => play.detach(),
                5..10 => play.run(),
                10..12 => play.back(),
                12..14 => play.meddle(),
                14..17 => play.save(),
                17 => play.load(),
                _ => play.restart(),
            }
        }
        play.end();
        for (folder, held) in &play.originals {
            assert!(disk(folder) == *held, "a copy has changed {}", folder.display());
        }
    }
}
