//! The codecs, checked against worked examples, naive references and each other.

mod bad_input;
mod block_sorting;
mod chunked;
mod context_examples;
mod course_examples;
mod course_references;
mod damaged_codes;
mod dictionary_codes;
mod dictionary_conventions;
mod dictionary_examples;
mod dictionary_references;
mod exact_arithmetic;
#[path = "../forecasters/mod.rs"]
mod forecasters;
mod grammar;
mod images;
mod incremental;
mod information;
mod long_texts;
mod matcher;
mod mix;
mod model_examples;
mod notation;
mod numbers;
#[path = "../pages/mod.rs"]
mod pages;
mod plain_versions;
mod real_files;
mod round_trip;
mod saved_text;
mod shortcuts;
mod support;
mod symbol_codes;
mod tools;
mod typed_tables;
mod typed_tokens;
mod typical_set;
mod zoom;
