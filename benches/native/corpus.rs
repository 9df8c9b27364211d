//! The inputs: files from a corpus folder if one is given, and otherwise the project's own.

use std::path::PathBuf;

use surprisal::compression::text::primer;

pub struct Corpus {
    folder: Option<PathBuf>,
}

pub struct Sample {
    pub name: &'static str,
    pub bytes: Vec<u8>,
}

impl Corpus {
    pub fn new(folder: Option<PathBuf>) -> Self {
        Self { folder }
    }

    /// A file in the folder itself or in its `canterbury` folder.
    pub fn file(&self, name: &'static str) -> Option<Sample> {
        let folder = self.folder.as_ref()?;
        let places = [folder.join(name), folder.join("canterbury").join(name)];
        let bytes = places.iter().find_map(|path| std::fs::read(path).ok())?;
        Some(Sample { name, bytes })
    }

    /// Model-written English that is in no primer.
    pub fn prose() -> Sample {
        Sample {
            name: "prose.txt",
            bytes: include_bytes!("../../src/app/state/files/prose.txt").into(),
        }
    }

    /// At least 300 KB of English, for measuring speed.
    pub fn text(&self) -> Sample {
        self.file("lcet10.txt").unwrap_or_else(|| Sample {
            name: "english.txt",
            bytes: primer::english().expect("native builds have the primer").into(),
        })
    }
}

/// The same incompressible bytes every time.
pub fn random_bytes(length: usize) -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..length).map(|_| random.u8(..)).collect()
}
