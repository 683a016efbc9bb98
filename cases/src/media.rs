//! The media that a case mounts, or expects to have been written.

use std::sync::Arc;

use corewright_generator::contents;
use corewright_generator::diagnostic::Diagnostic;
use corewright_generator::document::Text;
use corewright_generator::yaml::{At, Node, Value};
use corewright_runtime::Machine;
use corewright_runtime::description::Description;
use corewright_runtime::io::{Format, Image, Kind, Mount, Operation, Status};
use corewright_runtime::system::System;
use serde::Deserialize;

/// How much of a medium a failure shows.
const SHOWN_BYTES: usize = 120;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub(super) struct WrittenMedium {
    text: Option<String>,
    bytes: Option<Node>,
    records: Option<Vec<Node>>,
    /// The block of a drum or disk at which the records begin.
    at: Option<At<u32>>,
    format: Option<Format>,
    read_only: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Medium {
    device: u8,
    mount: Mount,
    is_text: bool,
    /// It was given as records, which say nothing of parity.
    is_frames: bool,
}

impl Medium {
    /// Tries it on a device, so that what the device refuses is a mistake in the file.
    pub fn resolve(
        name: &Text,
        written: &WrittenMedium,
        description: &Arc<Description>,
    ) -> Result<Self, Diagnostic> {
        let refusal = |cause: String| Diagnostic::new(&name.span, cause);
        let mut system = System::new(description.clone());
        let device = system.io.find(name).map_err(refusal)?;
        let bytes = match (&written.text, &written.bytes, &written.records) {
            (Some(text), None, None) => text.clone().into_bytes(),
            (None, Some(bytes), None) => contents::frames(bytes, 8, 16)?,
            (None, None, _) => Vec::new(),
            _ => return Err(refusal("give only one of `text`, `bytes` and `records`".to_owned())),
        };
        let is_text = written.text.is_some();
        let mut mount = Mount {
            name: name.value.clone(),
            image: bytes.as_slice().into(),
            format: written.format.or(is_text.then_some(Format::Text)),
            read_only: false,
        };
        system.mount(device, mount.clone()).map_err(refusal)?;
        if let Some(block) = &written.at {
            let is_there = system.io.perform(device, Operation::Seek(block.value)) == Status::Ok;
            if !is_there || written.records.is_none() {
                let message = "`at` is a block of a drum or disk, and goes with `records`";
                return Err(Diagnostic::new(&block.span, message));
            }
        }
        if let Some(records) = &written.records {
            records.iter().try_for_each(|record| write(record, device, &mut system))?;
            mount.image =
                system.io.without_parity(device).unwrap_or_else(|| image_on(device, &system));
        }
        mount.read_only = written.read_only;
        Ok(Self { device, mount, is_text, is_frames: written.records.is_some() })
    }

    pub fn mount(&self, machine: &mut Machine) -> Result<(), String> {
        machine.system().mount(self.device, self.mount.clone())?;
        if self.is_frames {
            machine.system().io.overlook_parity(self.device);
        }
        Ok(())
    }

    /// A line, unless the device's medium holds the same bytes. Parity bits may be left out.
    pub fn difference(&self, machine: &mut Machine) -> Option<String> {
        if machine.system().io.without_parity(self.device).as_ref() == Some(&self.mount.image) {
            return None;
        }
        let (expected, actual) = (&self.mount.image, &image_on(self.device, machine.system()));
        let [expected, actual] = [expected, actual].map(|image| image.read(0, image.len()));
        let same = expected.iter().zip(&actual).take_while(|(left, right)| left == right).count();
        let from = same.saturating_sub(SHOWN_BYTES / 2);
        let show = |bytes: &[u8]| {
            let shown = &bytes[from..bytes.len().min(from + SHOWN_BYTES)];
            let text = match self.is_text {
                true => String::from_utf8_lossy(shown).into_owned(),
                false => Vec::from_iter(shown.iter().map(|byte| format!("{byte:02X}"))).join(" "),
            };
            format!("{text:?}")
        };
        (expected != actual).then(|| {
            let (name, expected, actual) = (&self.mount.name, show(&expected), show(&actual));
            format!("{name}, from byte {from}: expected {expected}, actual {actual}")
        })
    }
}

fn image_on(device: u8, system: &System) -> Image {
    system.io.medium(device).map(|(_, image)| image.clone()).unwrap_or_default()
}

fn write(record: &Node, device: u8, system: &mut System) -> Result<(), Diagnostic> {
    let settings = &system.io.devices()[usize::from(device)];
    if settings.kind.only_reads() || settings.kind == Kind::Printer {
        let message = "this device takes `text` or `bytes`, not `records`";
        return Err(Diagnostic::new(&record.span, message));
    }
    let operation = match &record.value {
        Value::Scalar(word) if word.eq_ignore_ascii_case("mark") => Operation::WriteMark,
        _ => {
            let frames = contents::frames(record, settings.bits, system.description.radix)?;
            system.io.set_record(device, frames);
            Operation::Write
        }
    };
    match system.io.perform(device, operation) {
        Status::Ok => Ok(()),
        _ => Err(Diagnostic::new(&record.span, "the device cannot write this record")),
    }
}
