//! Dictionary methods replace a stretch of text by a reference to where it was seen before.
//! Block sorting lives here too: it also feeds on repeats, by bringing them together.

mod chains;
pub mod compress;
pub mod file;
pub mod gzip;
pub mod lean;
pub mod lz77;
pub mod lz78;
pub mod lzss;
pub mod lzw;
pub mod matcher;
mod phrases;
mod piece;
pub mod sliding;
pub mod typed;
