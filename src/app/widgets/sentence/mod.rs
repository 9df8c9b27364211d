pub mod decoded;
pub mod step;
pub mod token;
