pub mod entries;
pub mod fields;
pub mod lazy_table;
pub mod rotations;
pub mod steps;
