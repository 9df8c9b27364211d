//! A link to a place in the course.

use yew::prelude::*;

use crate::app::browser::assets::course_address;
use crate::app::widgets::course::chapter_title;

/// It opens beside the app, which in a course page or a frame is not ours to leave.
pub fn course_link(lead: &str, place: &str) -> Html {
    let link = |href: String| html!(<a class="course-link" {href} target="_blank">{lead}{chapter_title(place)}</a>);
    course_address(place).map(link).unwrap_or_default()
}
