//! The size and the speed of one compressor on one text. The page has a worker do this.

pub mod compressor;
pub mod score;
pub mod trial;
