//! The page's logic, without a browser.

mod intervals;
mod codes;
mod dictionary;
mod files;
mod links;
mod reference;
mod sentences;
mod stage;
mod support;
