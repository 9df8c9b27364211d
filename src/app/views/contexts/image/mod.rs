//! JBIG and the Z-coder: an image tinted by cost, one pixel's context, and the sizes.

pub mod account;
pub mod needs;
pub mod pixel_map;
pub mod presenter;
pub mod tile;
