//! Dasher without a browser: its dynamics, its input modes, its picture and its memory.

mod access;
mod depth;
#[path = "../forecasters/mod.rs"]
mod forecasters;
mod gaze;
mod gpt2;
mod learning;
mod menu;
mod modes;
mod newcomer;
mod pages;
mod picture;
mod simulated;
mod steering;
mod storage;
mod support;
