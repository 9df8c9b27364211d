//! The page's logic, without a browser.

mod codes;
mod compare;
mod contexts;
mod dictionary;
mod export;
mod files;
mod guess;
mod intervals;
mod links;
mod openings;
mod practice;
mod practice_student;
mod reference;
mod released;
mod runtime;
mod scheduler;
mod sentences;
mod share;
mod source;
mod structure;
mod support;
mod viewport;
