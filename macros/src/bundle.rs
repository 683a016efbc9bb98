//! The files of a spec and of all that it extends or runs, for a core to carry.

use std::path::PathBuf;

use corewright_generator::{Diagnostic, Folder, Spec};

#[derive(Default)]
pub struct Bundle {
    /// The entries of a `Library`, with the spec's own first.
    pub entries: Vec<(String, String)>,
    /// The full path of each file.
    pub paths: Vec<String>,
}

impl Bundle {
    pub fn of(spec: &Spec) -> Result<Self, Diagnostic> {
        let mut folders = vec![(spec.folders[0].clone(), real_path(&spec.folders[0]))];
        let mut links = Vec::new();
        let mut next = 0;
        while let Some((folder, _)) = folders.get(next) {
            for (written, other) in corewright_generator::links(folder) {
                let path = real_path(&other);
                let known = folders.iter().position(|(_, known)| *known == path);
                links.push((next, written, known.unwrap_or(folders.len())));
                folders.extend(known.is_none().then_some((other, path)));
            }
            next += 1;
        }

        // The spec's own name yields to the others, so that it can extend its namesake.
        let mut names = Vec::new();
        for (_, path) in &folders[1..] {
            names.push(free_name(&path.file_name().unwrap_or_default().to_string_lossy(), &names));
        }
        names.insert(0, free_name(spec.name(), &names));

        let mut bundle = Self::default();
        for ((folder, path), name) in folders.iter().zip(&names) {
            for file in folder.all_yaml_files() {
                let text = folder.read(&file).map_err(Diagnostic::general)?.text.clone();
                bundle.entries.push((format!("{name}/{file}"), text));
                bundle.paths.push(path.join(file).to_string_lossy().into_owned());
            }
        }
        for (from, written, to) in links {
            bundle.entries.push((Folder::link(&names[from], &written), names[to].clone()));
        }
        Ok(bundle)
    }
}

fn real_path(folder: &Folder) -> PathBuf {
    folder.path().and_then(|path| path.canonicalize().ok()).unwrap_or_default()
}

fn free_name(wanted: &str, taken: &[String]) -> String {
    let mut name = wanted.replace(['/', '>'], "_");
    while name.is_empty() || taken.contains(&name) {
        name.push('_');
    }
    name
}
