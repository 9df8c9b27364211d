//! Problems as a page of HTML to print: blank for the class, or filled in as the answer key.

use super::problem::Problem;
use super::sheet::WorkingCell;
use crate::app::format::export::table::{html, tag};

pub fn worksheet(problems: &[Problem], is_key: bool) -> String {
    let (title, name) = match is_key {
        true => ("Answer key", "<p>Where a tie leaves a choice, other answers are right too.</p>"),
        false => ("Worksheet", "<p class=\"name\">Name</p>"),
    };
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n{}</style>\n\
         <header><h1>{title}</h1>{name}</header>\n<main>\n{}</main>\n</html>\n",
        include_str!("worksheet.css"),
        String::from_iter(problems.iter().map(|problem| section(problem, is_key))),
    )
}

fn section(problem: &Problem, is_key: bool) -> String {
    let sheet = problem.sheet(&[]);
    let text = Some(("Text", problem.shown_text()))
        .filter(|it| !it.1.is_empty() && (is_key || !problem.is_decoding));
    let given = |(name, value): &(&str, String)| tag("dt", name) + &tag("dd", value);
    let tables = sheet.tables(|cell| match cell {
        WorkingCell::Text { text, after } if is_key || *after == 0 => (text.clone(), ""),
        WorkingCell::Blank(index) if is_key => (sheet.answers[*index].clone(), "answer"),
        _ => (String::new(), "blank"),
    });
    format!(
        "<section>\n{}\n<ul>{}</ul>\n<dl>{}</dl>\n<div>\n{}</div>\n</section>\n",
        tag("h2", &problem.title()),
        String::from_iter(sheet.rules.iter().map(|rule| tag("li", rule))),
        String::from_iter(sheet.givens.iter().chain(&text).map(given)),
        String::from_iter(tables.iter().map(html)),
    )
}
