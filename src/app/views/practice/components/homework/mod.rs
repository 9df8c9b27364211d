//! The components of homework.

pub mod body;
mod handing_out;
mod marks;
mod scorm;
mod setting;
mod storage;
mod student;
