//! Problems as a page of HTML to print: blank for the class, or filled in as the answer key.

use super::problem::Problem;
use super::sheet::WorkingCell;
use crate::app::format::export::table::{html, tag};

pub fn worksheet(problems: &[Problem], is_key: bool) -> String {
    let title = if is_key { "Answer key" } else { "Worksheet" };
    let sections = problems.iter().map(|problem| section(&problem.title(), problem, is_key));
    document(title, &paper(title, None, sections.collect(), is_key))
}

pub fn document(title: &str, papers: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         {}\n<style>\n{}</style>\n<main>\n{papers}</main>\n</html>\n",
        tag("title", title),
        include_str!("worksheet.css"),
    )
}

/// One student's, which begins a page.
pub fn paper(title: &str, name: Option<&str>, sections: String, is_key: bool) -> String {
    let name = name
        .map_or(if is_key { "" } else { "<p class=\"name\">Name</p>" }.into(), |it| tag("b", it));
    let ties = if is_key {
        "<p>Where a tie leaves a choice, other answers are right too.</p>"
    } else {
        ""
    };
    format!("<article>\n<header>{}{name}</header>{ties}\n{sections}</article>\n", tag("h1", title))
}

pub fn section(title: &str, problem: &Problem, is_key: bool) -> String {
    let sheet = problem.sheet(&[]);
    let text = problem.given_text(is_key);
    let given = |(name, value): &(&str, String)| tag("dt", name) + &tag("dd", value);
    let tables = sheet.tables(|cell| match cell {
        WorkingCell::Text { text, after } if is_key || *after == 0 => (text.clone(), ""),
        WorkingCell::Blank(index) if is_key => (sheet.answers[*index].clone(), "answer"),
        _ => (String::new(), "blank"),
    });
    format!(
        "<section>\n{}\n<ul>{}</ul>\n<dl>{}</dl>\n<div>\n{}</div>\n</section>\n",
        tag("h2", title),
        String::from_iter(sheet.rules.iter().map(|rule| tag("li", rule))),
        String::from_iter(sheet.givens.iter().chain(&text).map(given)),
        String::from_iter(tables.iter().map(html)),
    )
}
