//! Media pass between Corewright and the tools of Hercules and SIMH, and bad ones end a guest's work.

use std::fs;
use std::path::Path;
use std::process::Command;

use corewright_runtime::{Machine, Operation, Status};
use fastrand::Rng;

use crate::support::{Output, command, machine, root, shared, spec, with_input};

/// An empty one is a tape mark.
type Blocks = Vec<Vec<u8>>;

/// Blocks of odd and even lengths, which compress well, badly and not at all.
fn sample_blocks() -> Blocks {
    let mut rng = Rng::with_seed(360);
    let mut block = |length, codes| Vec::from_iter((0..length).map(|_| rng.u8(0..=codes)));
    vec![
        block(80, 0),
        block(1, 255),
        block(4097, 255),
        vec![],
        block(65_000, 15),
        block(333, 3),
        vec![],
        vec![],
    ]
}

struct Drive {
    machine: Machine,
    device: u8,
}

impl Drive {
    fn new() -> Self {
        let mut machine = spec("specs/s360").machine();
        Self { device: machine.system().io.find("tape0").unwrap(), machine }
    }

    fn write(&mut self, file: &Path, blocks: &Blocks) {
        self.machine.mount("tape0", file.to_str().unwrap(), &[]).unwrap();
        let io = &mut self.machine.system().io;
        for block in blocks {
            io.set_record(self.device, block.clone());
            let operation = if block.is_empty() { Operation::WriteMark } else { Operation::Write };
            assert_eq!(io.perform(self.device, operation), Status::Ok);
        }
        fs::write(file, self.machine.medium("tape0").unwrap()).unwrap();
    }

    /// Also checks that it reads the same backward.
    fn read(&mut self, file: &Path) -> Blocks {
        self.machine.mount("tape0", "unnamed", &fs::read(file).unwrap()).unwrap();
        let io = &mut self.machine.system().io;
        let mut pass = |operation, end| -> Blocks {
            let next = || match io.perform(self.device, operation) {
                Status::Ok | Status::EndOfFile => Some(io.record(self.device).to_vec()),
                status if status == end => None,
                status => panic!("{}: {status:?}", file.display()),
            };
            std::iter::from_fn(next).collect()
        };
        let forward = pass(Operation::Read, Status::EndOfMedium);
        let mut backward = pass(Operation::ReadBackward, Status::StartOfMedium);
        backward.reverse();
        backward.iter_mut().for_each(|block| block.reverse());
        assert!(forward == backward, "{} reads otherwise backward", file.display());
        forward
    }
}

/// What a peer's tool prints, in a folder.
fn tool(folder: &Path, line: &str) -> String {
    let mut words = line.split(' ');
    let mut command = Command::new(words.next().unwrap());
    let output = with_input(command.args(words).current_dir(folder), "").with_status(0);
    output.stdout + &output.stderr
}

/// The numbers that follow a heading, wherever it stands.
fn numbers_after(heading: &str, text: &str) -> Vec<usize> {
    let number =
        |rest: &str| rest.trim_start_matches([' ', ':']).split_whitespace().next()?.parse().ok();
    text.split(heading).skip(1).filter_map(number).collect()
}

#[test]
#[ignore = "needs Hercules"]
fn hercules_reads_our_tapes_and_we_read_what_it_makes_of_them() {
    let (folder, mut drive, blocks) = (tempfile::tempdir().unwrap(), Drive::new(), sample_blocks());
    let folder = folder.path();
    let bytes = |name: &str| fs::read(folder.join(name)).unwrap();
    for name in ["ours.aws", "ours.het"] {
        drive.write(&folder.join(name), &blocks);
        let map = tool(folder, &format!("hetmap -f {name}"));
        assert_eq!(numbers_after("\nBlocks", &map), [3, 2, 0, 5], "{map}");

        tool(folder, &format!("hetupd -d {name} plain-{name}"));
        assert!(bytes(&format!("plain-{name}")) == bytes("ours.aws"), "{name}");
    }
    assert!(bytes("ours.het").len() < bytes("ours.aws").len() * 3 / 4);
    assert!(tool(folder, "tapemap ours.aws").contains("Blocks=3, block size min=1, max=4097"));

    // With zlib, in small chunks, and as strict AWS. Not every build of Hercules has bzip2.
    let mut ways = vec![("-z", 0xA1), ("-z -c 4096", 0xA1), ("-s", 0xA0)];
    let usage = with_input(Command::new("hetupd").arg("-h"), "");
    ways.extend((usage.stdout + &usage.stderr).contains("BZLIB").then_some(("-b -c 4096", 0xA2)));
    for (index, (options, flags)) in ways.into_iter().enumerate() {
        tool(folder, &format!("hetupd {options} ours.aws theirs{index}"));
        assert_eq!(bytes(&format!("theirs{index}"))[4], flags, "{options}");
        assert!(drive.read(&folder.join(format!("theirs{index}"))) == blocks, "{options}");
    }

    tool(folder, "hetinit labelled.het CORE01");
    let labels = drive.read(&folder.join("labelled.het"));
    assert_eq!(Vec::from_iter(labels.iter().map(Vec::len)), [80, 80, 0]);
    assert_eq!(labels[0][..10], *b"\xE5\xD6\xD3\xF1\xC3\xD6\xD9\xC5\xF0\xF1", "VOL1CORE01");
}

#[test]
#[ignore = "needs Hercules and ../shared/media/vs2spool.het"]
fn a_distributed_het_tape_reads_as_hercules_expands_it() {
    let (folder, mut drive) = (tempfile::tempdir().unwrap(), Drive::new());
    fs::copy(shared("media/vs2spool.het"), folder.path().join("packed.het")).unwrap();
    tool(folder.path(), "hetupd -d packed.het plain.aws");
    let [packed, plain] = ["packed.het", "plain.aws"].map(|it| drive.read(&folder.path().join(it)));
    assert!(packed.len() > 1000 && packed == plain);
}

#[test]
#[ignore = "needs SIMH"]
fn simh_reads_our_tapes_and_we_read_those_of_its_tools() {
    let (folder, mut drive, blocks) = (tempfile::tempdir().unwrap(), Drive::new(), sample_blocks());
    let folder = folder.path();
    drive.write(&folder.join("ours.tap"), &blocks);
    let dump = tool(folder, "mtdump ours.tap");
    assert_eq!(numbers_after("length =", &dump), [80, 1, 4097, 65_000, 333], "{dump}");
    assert!(dump.contains("end of tape file 2") && dump.contains("end of logical tape"), "{dump}");

    let dump = tool(&root().join("tests/media"), "mtdump odd-parity.tap");
    assert_eq!(numbers_after("length =", &dump), [8], "{dump}");

    // This cuts a file into blocks of 512 bytes.
    fs::write(folder.join("theirs.bin"), &blocks[2][..1024]).unwrap();
    tool(folder, "tp512cvt theirs.bin");
    let theirs = drive.read(&folder.join("theirs.tap"));
    assert!(theirs[0].len() == 512 && theirs.concat() == blocks[2][..1024]);
}

fn play(folder: &Path, name: &str, script: &str) -> Output {
    fs::write(folder.join("test.script"), script).unwrap();
    let mut command = command();
    command.args(["run", &machine(name), "--script"]).arg(folder.join("test.script"));
    with_input(&mut command, "")
}

/// A block of a SIMH tape.
fn counted(frames: &[u8], is_flagged: bool) -> Vec<u8> {
    let count = (frames.len() as u32 | u32::from(is_flagged) << 31).to_le_bytes();
    [&count, frames, &count].concat()
}

#[test]
fn a_channel_program_reads_het_blocks_and_passes_half_gaps() {
    const SOURCE: &str = "P START X'400'\n MVC X'48'(4,0),=A(READ)\n MVC X'78'(8,0),DONE\n SIO X'180'\n LPSW WAIT\n\
        READ CCW X'02',X'800',X'60',2\n CCW X'02',X'802',X'20',2\n\
        WAIT DC X'40020000',A(0)\nDONE DC X'00020000',A(0)\n END P\n";
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::write(path("read.asm"), SOURCE).unwrap();
    let half_gap = vec![0xFF, 0xFF, 0xFE, 0xFF, 0xFF, 0xFF];
    fs::write(path("in.tap"), [counted(b"AA", false), half_gap, counted(b"BB", false)].concat())
        .unwrap();
    Drive::new().write(&path("in.het"), &vec![vec![b'A'; 2000], vec![b'B'; 2000]]);
    for tape in ["in.tap", "in.het"] {
        let script = format!(
            "attach tape0 {tape} read-only\nload read.asm\nwait halt\nassert mem[0x800] == 65 65 66 66"
        );
        play(folder.path(), "s360", &script).success();
    }
}

#[test]
fn a_flagged_block_crosses_a_buffered_channel_and_then_ends_in_error() {
    let folder = tempfile::tempdir().unwrap();
    let frames = [0, 0, 0, 0, 7, 0, 0, 0, 1, 0];
    fs::write(
        folder.path().join("in.tap"),
        [counted(&frames, true), counted(&frames.repeat(4), true)].concat(),
    )
    .unwrap();
    let driver = root().join("tests/scripts/univac490/function.asm");
    // The second block is longer than the buffer.
    let read = "set mem[GOT] 0 0\nset Q 0o5100000000\nstart START\nwait halt\nassert A == 0o6400000000\nassert mem[GOT] == 7 0o100\n";
    let script = format!("load {driver:?}\nset B1 6\nattach tape0 in.tap read-only\n{read}{read}");
    let warnings = play(folder.path(), "univac490", &script).with_status(0).stderr;
    assert!(warnings.contains("in.tap: the block at byte 18 is flagged"), "{warnings}");
}

/// The console log of BOS/360, under its example script with some changes.
fn bos(folder: &Path, deck: &str, changes: &[(&str, &str)]) -> String {
    let mut script = fs::read_to_string(root().join("examples/s360/bos.script")).unwrap();
    let tape = format!("{:?}", shared("media/sysres_ss.tap"));
    let files = [("${tape}", tape.as_str()), ("${deck}", "job.jcl"), ("${printer}", "job.txt")];
    for (old, new) in files.iter().chain(changes) {
        assert!(script.contains(old), "{old}");
        script = script.replace(old, new);
    }
    fs::write(folder.join("job.jcl"), deck).unwrap();
    play(folder, "s360", &script).success()
}

#[test]
#[ignore = "needs ../shared/media/sysres_ss.tap"]
fn bos_cancels_a_job_whose_work_tape_is_blank() {
    let deck = fs::read_to_string(root().join("examples/s360/primes-fortran.jcl")).unwrap();
    let changes = [(" marks=2", ""), ("within 24h", "within 300s")];
    let log = bos(tempfile::tempdir().unwrap().path(), &deck, &changes);
    assert!(log.contains("EQUIP CHK") && log.contains("CANCELLED DUE TO I/O ERROR"), "{log}");
}

#[test]
#[ignore = "needs ../shared/media/sysres_ss.tap"]
fn bos_tells_the_operator_of_a_flagged_or_cut_block() {
    const DECK: &str = "// JOB DUMP\n// ASSGN SYS004,X'185'\n// ASSGN SYS005,X'00B'\n// UPSI 1000\n\
        // EXEC TPPR\n// UTP TL,FF,A=(80,80),B=(120),IR,OC,S1,PY\n// END\n/*\n/&\n";
    let block = |is_flagged| counted(&[0xC1; 80], is_flagged);
    for second in [[block(true), vec![0; 8]].concat(), block(false)[..9].to_vec()] {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("in.tap"), [block(false), second].concat()).unwrap();
        let changes = [
            ("scratch tape5 marks=2", "attach tape5 in.tap read-only"),
            ("wait \"1L02A\" on console within 24h", "wait \"DATA CHECK SYS004=185\" within 30s"),
        ];
        assert!(bos(folder.path(), DECK, &changes).contains("0P11A"));
    }
}

#[test]
fn a_ctrl_z_that_ends_a_source_file_changes_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let source = fs::read_to_string(root().join("examples/s360/primes.asm")).unwrap();
    fs::write(folder.path().join("old.asm"), source + "\x1a\r\n").unwrap();
    assert!(play(folder.path(), "s360", "load old.asm\nwait halt").success().contains("997"));
}
