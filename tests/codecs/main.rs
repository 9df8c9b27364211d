//! The codecs, checked against worked examples, naive references and each other.

mod bad_input;
mod context_examples;
mod dictionary_examples;
mod exact_arithmetic;
mod grammar;
mod incremental;
mod long_texts;
mod matcher;
mod mix;
mod model_examples;
mod notation;
mod round_trip;
mod saved_text;
mod support;
mod symbol_codes;
mod zoom;
