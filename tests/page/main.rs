//! The page's logic, without a browser.

mod codes;
mod dictionary;
mod files;
mod links;
mod reference;
mod sentences;
mod stage;
mod support;
