//! The page's logic, without a browser.

mod links;
mod reference;
mod sentences;
mod stage;
mod support;
