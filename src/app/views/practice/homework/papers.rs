//! An assignment for a whole class, to print.

use super::assignment::{Assignment, numbered};
use crate::app::format::export::table::TableFormat;
use crate::app::format::table::{Table, columns};
use crate::app::views::practice::worksheet::{document, paper, section};
use crate::compression::pause::{SLICE, worked};

#[derive(Clone, Copy, PartialEq)]
pub enum ClassPapers {
    Worksheets,
    Keys,
    KeyTable,
}

impl ClassPapers {
    pub const ALL: [(Self, &str, &str); 3] = [
        (Self::Worksheets, "Worksheets", "html"),
        (Self::Keys, "Keys", "html"),
        (Self::KeyTable, "Key as CSV", "csv"),
    ];

    pub async fn write(
        self,
        assignment: &Assignment,
        students: &[String],
    ) -> Result<String, String> {
        let title = assignment.shown_title() + if self == Self::Keys { ": key" } else { "" };
        let (mut papers, mut rows) = (String::new(), Vec::new());
        for student in students {
            let problems = assignment.problems_for(student).await?;
            let titled = problems.iter().enumerate().map(|(index, it)| (numbered(index, it), it));
            if self == Self::KeyTable {
                for (title, problem) in titled {
                    let questions = problem.sheet(&[]).questions.into_iter().zip(1..);
                    rows.extend(questions.map(|(it, number): (_, usize)| {
                        vec![
                            student.clone(),
                            title.clone(),
                            number.to_string(),
                            it.prompt,
                            it.answer,
                        ]
                    }));
                }
            } else {
                let sections =
                    titled.map(|(title, problem)| section(&title, problem, self == Self::Keys));
                papers += &paper(&title, Some(student), sections.collect(), self == Self::Keys);
            }
            worked(SLICE).await;
        }
        let headings = columns(&[
            ("Student", ""),
            ("Problem", ""),
            ("Question", "number"),
            ("Prompt", ""),
            ("Answer", ""),
        ]);
        Ok(if self == Self::KeyTable {
            TableFormat::Csv.write(&Table::of(headings, rows)).collect()
        } else {
            document(&title, &papers)
        })
    }
}
