//! Snapshot files: the machine, with what its operator needs to go on in another process.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use corewright_assembler::Image;
use corewright_generator::options::Choice;
use corewright_runtime::Snapshot;
use serde::{Deserialize, Serialize};

use crate::failure::{Failure, Result};
use crate::files::{Files, Nature, Output, Role};
use crate::media::{Bookmark, Request};
use crate::session::Session;
use crate::transcript::Transcript;

/// A snapshot's notes. One from a program that embeds the machine has none.
#[derive(Default, Serialize, Deserialize)]
struct Notes<T> {
    /// The text of its image, for the labels and source lines.
    program: Option<String>,
    transcript: Option<T>,
    files: BTreeMap<u8, Bookmark>,
}

/// A pipe is not looked into, since that would use up its start.
pub(crate) fn is_snapshot(path: &Path, files: &mut dyn Files) -> bool {
    files.nature(path) == Some(Nature::File)
        && files.read(path, 64).is_ok_and(|start| Snapshot::is_snapshot(&start))
}

/// The options that a machine needs to go on from these programs, if they are a snapshot. One that
/// cannot be read is reported when it is loaded.
pub fn saved_choices(programs: &[PathBuf], files: &mut dyn Files) -> Vec<Choice> {
    let Some(path) = programs.iter().find(|path| is_snapshot(path, files)) else { return vec![] };
    let options = Snapshot::options_in(&files.read(path, u64::MAX).unwrap_or_default());
    let place = path.display().to_string();
    let choice = |(name, value)| Choice::parse(&format!("{name}={value}"), &place).ok();
    options.into_iter().filter_map(choice).collect()
}

impl Session {
    pub(super) fn save(&mut self, path: &Path) -> Result {
        // No file should be behind its snapshot. But if one is, the snapshot is all the more needed.
        let stored = self.commit().and_then(|()| self.media.sync());
        let media = self.present_media().clone();
        let notes = Notes {
            program: self.target.program.as_ref().map(Image::write),
            transcript: self.transcript.as_ref(),
            files: media.bookmarks(path, self.host.files()),
        };
        let mut snapshot = self.target.machine.snapshot();
        snapshot.notes = serde_json::to_string(&notes).map_err(|error| error.to_string())?;
        self.host.files().write(path, &snapshot.to_bytes(), Output::Snapshot)?;
        stored
    }

    /// Returns whether the files were a snapshot. It takes the requests that name its own media.
    pub(crate) fn load_snapshot(
        &mut self,
        files: &[PathBuf],
        requests: &mut Vec<Request>,
    ) -> Result<bool> {
        match files.iter().find(|path| is_snapshot(path, self.host.files())) {
            None => Ok(false),
            Some(path) if files.len() > 1 => {
                Err(format!("{} is a snapshot, and must be loaded alone", path.display()).into())
            }
            Some(path) => {
                let resumed = self.resume_from(path, requests);
                resumed.map(|()| true).map_err(|failure| failure.at(path.display()))
            }
        }
    }

    fn resume_from(&mut self, path: &Path, requests: &mut Vec<Request>) -> Result {
        let mistake = |error: &dyn std::error::Error| Failure::Mistake(error.to_string());
        self.host.files().protect(path, Role::Snapshot);
        let bytes = self.host.files().read(path, u64::MAX)?;
        let snapshot = Snapshot::from_bytes(&bytes).map_err(|error| mistake(&error))?;
        let notes: Notes<Transcript> = match snapshot.notes.as_str() {
            "" => Notes::default(),
            notes => serde_json::from_str(notes).map_err(|error| mistake(&error))?,
        };
        let program = notes.program.as_deref().map(Image::read).transpose()?;
        self.flush()?;
        self.target.machine.restore(&snapshot).map_err(|error| mistake(&error))?;
        self.set_program(program);
        // The notes know devices by their numbers, which change when a spec gains one.
        let io = self.target.io();
        let here = |number| io.find(snapshot.device_name(number)?).ok();
        let files =
            notes.files.into_iter().filter_map(|(device, mark)| Some((here(device)?, mark)));
        let files = files.collect();
        let mut transcript = notes.transcript.unwrap_or_default();
        transcript.renumber(here);
        self.tell_notices();
        transcript.output = self.transcript.take().unwrap_or_default().output;
        self.transcript = Some(transcript);
        let had_history = self.history.take().is_some();
        let resumed = self.resume_media(path, &files, requests);
        if had_history {
            self.begin_history();
        }
        resumed
    }
}
