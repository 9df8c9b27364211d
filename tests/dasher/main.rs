//! Dasher without a browser: its dynamics, its input modes, its picture and its memory.

mod depth;
mod learning;
mod modes;
mod picture;
mod simulated;
mod steering;
mod storage;
mod support;
