//! An assignment as a SCORM 1.2 package: the one-page file, and a manifest that names it.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::assignment::Assignment;
use crate::app::format::export::table::tag;

pub fn package(assignment: &Assignment, page: &str) -> zip::result::ZipResult<Vec<u8>> {
    let manifest = include_str!("imsmanifest.xml")
        .replace("{id}", &format!("{:016x}", assignment.id()))
        .replace("<title/>", &tag("title", &assignment.shown_title()));
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [("imsmanifest.xml", &*manifest), ("index.html", page)] {
        zip.start_file(name, SimpleFileOptions::default())?;
        zip.write_all(text.as_bytes())?;
    }
    Ok(zip.finish()?.into_inner())
}
