//! Each exercise's picture. [`Sheet::draw`](super::sheet::Sheet) keeps it from getting ahead of the student.

pub mod escapes;
pub mod forest;
pub mod intervals;
pub mod prefix_tree;
pub mod window;
