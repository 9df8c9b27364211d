//! Marks a class's files, each by playing its answers again.

use super::assignment::{Assignment, identity, numbered};
use super::work::{HandIn, StudentWork, total_score};
use crate::app::format::table::{Column, Table};
use crate::app::state::linked::pairs;
use crate::app::views::practice::attempt::{Grade, Score};
use crate::compression::pause::{SLICE, report, worked};
use crate::compression::ranking::ranked;

/// The subject of the log that holds the files, a line to each.
pub const FILES: &str = "handed-in files";

/// In bytes. No file of answers comes near this, and no more of any other is kept.
pub const LONGEST_FILE: usize = 32_000;

const MOST_MISSED: usize = 5;

/// More moves than this in a problem were not made by hand, and would be slow to play.
const MOST_MOVES: usize = 2000;

/// What cannot be marked is kept only by its name and its fault.
pub fn file_line(name: &str, text: &str) -> String {
    let (kind, kept) = HandIn::read(text).map_or_else(|fault| ("fault", fault), |_| ("text", text));
    form_urlencoded::Serializer::new(String::new())
        .extend_pairs([("name", name), (kind, kept)])
        .finish()
}

#[derive(Debug)]
pub struct StudentMarks {
    pub student: String,
    file: String,
    work: StudentWork,
    pub score: Score,
    pub restarts: usize,
    /// For each problem.
    grades: Vec<Vec<Grade>>,
}

#[derive(Debug)]
pub struct Unmarked {
    pub file: String,
    pub cause: String,
    /// The one that it belongs to, if that is another.
    pub assignment: Option<Assignment>,
}

#[derive(Debug, Default)]
pub struct Gradebook {
    /// By name.
    pub students: Vec<StudentMarks>,
    pub unmarked: Vec<Unmarked>,
    /// Each problem's title, with its questions as the first student had them.
    problems: Vec<(String, Vec<String>)>,
}

#[derive(Debug, PartialEq)]
pub struct MissedQuestion {
    pub place: String,
    pub prompt: String,
    pub missed: usize,
    pub tried: usize,
}

pub async fn mark((assignment, files): (Assignment, String)) -> Gradebook {
    let (mut book, mut identities, count) =
        (Gradebook::default(), Vec::new(), files.lines().count());
    for (done, line) in files.lines().enumerate() {
        report("Marking", done * SLICE, count * SLICE);
        worked(SLICE).await;
        let Ok([(_, file), (kind, text)]) = <[_; 2]>::try_from(pairs(line)) else { continue };
        let marked = if kind == "text" {
            book.marks_of(&assignment, &file, &text).await
        } else {
            Err((text, None))
        };
        match marked {
            Ok(marks) => book.enter(marks, &mut identities),
            Err((cause, assignment)) => book.unmarked.push(Unmarked { file, cause, assignment }),
        }
    }
    let mut named = Vec::from_iter(identities.into_iter().zip(std::mem::take(&mut book.students)));
    named.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    book.students = named.into_iter().map(|it| it.1).collect();
    book
}

impl Gradebook {
    async fn marks_of(
        &mut self,
        wanted: &Assignment,
        file: &str,
        text: &str,
    ) -> Result<StudentMarks, (String, Option<Assignment>)> {
        let HandIn { assignment, student, work } =
            HandIn::read(text).map_err(|it| (it.into(), None))?;
        if assignment != *wanted {
            return Err((
                format!("belongs to another assignment, “{}”", assignment.shown_title()),
                Some(assignment),
            ));
        }
        if work.0.iter().any(|it| it.lines().count() > MOST_MOVES) {
            return Err(("has more answers than anybody could have typed".into(), None));
        }
        let attempts = work.played(
            &assignment
                .problems_for(&student)
                .await
                .map_err(|it| (format!("cannot be marked: {it}"), None))?,
        );
        if self.problems.is_empty() {
            let prompts = |index: usize| {
                attempts[index].sheet.questions.iter().map(|it| it.prompt.clone()).collect()
            };
            self.problems = (0..attempts.len())
                .map(|index| (numbered(index, &attempts[index].problem), prompts(index)))
                .collect();
        }
        let (score, restarts) =
            (total_score(&attempts), attempts.iter().map(|it| it.restarts).sum());
        Ok(StudentMarks {
            student,
            file: file.into(),
            work,
            score,
            restarts,
            grades: attempts.iter().map(|it| it.first_marks.clone()).collect(),
        })
    }

    /// Of a student's two files, one that goes on from the other counts. Otherwise they began afresh, and the lower mark does.
    fn enter(&mut self, mut new: StudentMarks, identities: &mut Vec<String>) {
        let own = identity(&new.student);
        let Some(old) =
            identities.iter().position(|it| *it == own).map(|it| &mut self.students[it])
        else {
            identities.push(own);
            return self.students.push(new);
        };
        let (is_new_better, why) =
            match (old.work.continues(&new.work), new.work.continues(&old.work)) {
                (true, true) => (false, "is the same"),
                (false, false) => (
                    new.score.right < old.score.right,
                    "was begun afresh, and has no higher a mark",
                ),
                (_, goes_on) => (goes_on, "goes further"),
            };
        if is_new_better {
            std::mem::swap(old, &mut new);
        }
        let cause =
            format!("is a second file from {}. “{}” {why}, and counts", old.student, old.file);
        self.unmarked.push(Unmarked { file: new.file, cause, assignment: None });
    }

    pub fn table(&self) -> Table {
        let headings = ["Mark", "Out of", "Percent", "Answered", "New starts"].map(String::from);
        let numbers = headings
            .into_iter()
            .chain(self.problems.iter().map(|it| it.0.clone()))
            .map(|it| Column::new(it, "number"));
        let row = |it: &StudentMarks| {
            let Score { right, asked, total } = it.score;
            let percent = format!("{:.1}", 100.0 * right as f64 / total.max(1) as f64);
            let by_problem = it.grades.iter().map(|grades| {
                grades.iter().filter(|&&it| it == Grade::FirstTry).count().to_string()
            });
            let first = [
                it.student.clone(),
                right.to_string(),
                total.to_string(),
                percent,
                asked.to_string(),
                it.restarts.to_string(),
            ];
            Vec::from_iter(first.into_iter().chain(by_problem))
        };
        Table::of(
            [Column::new("Student", "")].into_iter().chain(numbers).collect(),
            self.students.iter().map(row),
        )
    }

    pub fn most_missed(&self) -> Vec<MissedQuestion> {
        let mut all = Vec::new();
        for (problem, (title, prompts)) in self.problems.iter().enumerate() {
            for (index, prompt) in prompts.iter().enumerate() {
                let grades = self.students.iter().filter_map(|it| it.grades[problem].get(index));
                let (tried, missed) =
                    (grades.clone().count(), grades.filter(|&&it| it != Grade::FirstTry).count());
                all.push(Some(MissedQuestion {
                    place: format!("{title}, question {}", index + 1),
                    prompt: prompt.clone(),
                    missed,
                    tried,
                }));
            }
        }
        let order = ranked(all.iter().flatten().map(|it| !(it.missed as u64)));
        order
            .iter()
            .filter_map(|it| all[it.1].take())
            .filter(|it| it.missed > 0)
            .take(MOST_MISSED)
            .collect()
    }
}
