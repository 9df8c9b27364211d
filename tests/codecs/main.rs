//! The codecs, checked against worked examples, naive references and each other.

mod bad_input;
mod dictionary_examples;
mod exact_arithmetic;
mod incremental;
mod matcher;
mod model_examples;
mod round_trip;
mod saved_text;
mod support;
mod symbol_codes;
mod zoom;
