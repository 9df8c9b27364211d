//! Each layer of the source uses only those before it.

use std::fs;
use std::path::Path;

const LAYERS: [&str; 15] = [
    "error",
    "ranking",
    "slices",
    "bits",
    "text",
    "model",
    "codec",
    "coder",
    "dictionary",
    "method",
    "zoom",
    "api",
    "page",
    "js",
    "web",
];

fn source_of(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source_of(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path)
            .or_else(|_| fs::read_to_string(path.with_extension("rs")))
            .unwrap(),
    }
}

#[test]
fn no_import_goes_the_wrong_way() {
    for (index, layer) in LAYERS.iter().enumerate() {
        let source = source_of(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(layer));
        for later in &LAYERS[index + 1..] {
            assert!(!source.contains(&format!("crate::{later}::")), "{layer} uses {later}");
        }
    }
}
