//! The page's logic, without a browser.

mod codes;
mod contexts;
mod compare;
mod dictionary;
mod export;
mod files;
mod guess;
mod intervals;
mod links;
mod practice;
mod practice_student;
mod reference;
mod sentences;
mod share;
mod stage;
mod support;
