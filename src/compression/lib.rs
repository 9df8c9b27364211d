//! The codecs. They know nothing of the page, and each module uses only those listed before it.

pub mod cache;
pub mod chunked;
pub mod error;
pub mod on_demand;
pub mod pause;
pub mod ranking;

pub mod bits;

pub mod rng;
pub mod text;

pub mod model;

pub mod information;

pub mod codec;

pub mod coder;

pub mod transform;

pub mod dictionary;

pub mod image;

pub mod method;
