pub mod compressor;
pub mod results;
pub mod trial;
