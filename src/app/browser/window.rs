//! The window, its clock, and the user's wish for less motion.

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    thread_local!(static CLOCK: Option<web_sys::Performance> = window().performance());
    CLOCK.with(|clock| clock.as_ref().map_or_else(js_sys::Date::now, web_sys::Performance::now))
}

pub fn window() -> web_sys::Window {
    web_sys::window().expect("components run only in a browser")
}

pub fn prefers_reduced_motion() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    query.ok().flatten().is_some_and(|query| query.matches())
}
