//! The browser's side: Yew components that draw what [`crate::page`] works out.

mod address;
mod app;
mod assets;
mod codes;
mod compare;
mod contexts;
mod dasher;
mod dictionary;
mod export;
mod fetched;
mod files;
mod frame;
mod guess;
mod intervals;
mod mount;
mod overview;
mod parts;
mod practice;
mod scene;
mod spotlight;
mod surroundings;
mod views;
mod zoom;

/// Milliseconds since the page opened.
fn now() -> f64 {
    thread_local!(static CLOCK: Option<web_sys::Performance> = window().performance());
    CLOCK.with(|clock| clock.as_ref().map_or_else(js_sys::Date::now, web_sys::Performance::now))
}

fn window() -> web_sys::Window {
    web_sys::window().expect("components run only in a browser")
}

fn prefers_reduced_motion() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    query.ok().flatten().is_some_and(|query| query.matches())
}
