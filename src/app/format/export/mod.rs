pub mod escape;
pub mod file;
pub mod table;
pub mod trace;
