//! The tables of the dictionary methods.

pub mod entries;
pub mod fields;
pub mod growth;
pub mod notation;
pub mod ranks;
pub mod rotations;
pub mod steps;
