//! The page's logic, without a browser.

mod character_boxes;
mod codes;
mod compare;
mod contexts;
mod diagram;
mod dictionary;
mod entropy;
mod export;
mod files;
#[path = "../forecasters/mod.rs"]
mod forecasters;
mod gpt2;
mod guess;
mod homework;
mod images;
mod intervals;
mod links;
mod misleading;
mod openings;
mod practice;
mod practice_own;
mod practice_pictures;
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
mod transforms;
mod viewport;
mod work;
mod work_at_random;
