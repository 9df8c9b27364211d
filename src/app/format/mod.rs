pub mod cells;
pub mod export;
pub mod words;
