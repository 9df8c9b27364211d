//! The components of the Dasher view.

pub mod body;
pub mod buttons;
pub mod controller;
pub mod controls;
pub mod footer;
pub mod full_screen;
pub mod learning;
pub mod link;
pub mod listeners;
pub mod pages;
pub mod paint;
pub mod prompt;
pub mod speech;
pub mod storage;
pub mod text_tools;
pub mod written;
