//! Dictionary methods replace a stretch of text by a reference to where it was seen before.

pub mod lz77;
pub mod lz78;
pub mod lzss;
pub mod lzw;
pub mod matcher;
pub mod sliding;
