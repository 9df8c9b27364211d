//! Homework: each student's problems, their marks, the files that they hand in, and class lists.

use std::collections::BTreeSet;

use surprisal::app::format::export::table::TableFormat;
use surprisal::app::state::{Action, link};
use surprisal::app::views::practice::descriptor::{PANEL, PracticePanel};
use surprisal::app::views::practice::homework::assignment::{Assignment, MOST_PROBLEMS};
use surprisal::app::views::practice::homework::marking::{Gradebook, file_line, mark};
use surprisal::app::views::practice::homework::papers::ClassPapers;
use surprisal::app::views::practice::homework::roster::{self, ROSTER};
use surprisal::app::views::practice::homework::work::{HandIn, StudentWork, total_score};
use surprisal::app::views::practice::problem::EXERCISES;
use surprisal::compression::method::Named;
use surprisal::compression::pause::block_on;

use crate::support::open;

fn assignment(items: &[&str]) -> Assignment {
    Assignment { title: "Week 3".into(), items: items.iter().map(|&it| it.into()).collect() }
}

fn small() -> Assignment {
    assignment(&["exercise=lzw", "exercise=bwt&own-text=papaya"])
}

fn answers(assignment: &Assignment, student: &str) -> Vec<Vec<String>> {
    block_on(assignment.problems_for(student))
        .unwrap()
        .iter()
        .map(|it| it.sheet(&[]).answers)
        .collect()
}

/// `line` gives the moves for a question, from its number in the problem and its answer.
fn work(
    assignment: &Assignment,
    student: &str,
    line: impl Fn(usize, &str) -> String,
) -> StudentWork {
    let log = |answers: &Vec<String>| {
        Vec::from_iter(answers.iter().enumerate().map(|(index, it)| line(index, it))).join("\n")
    };
    StudentWork(answers(assignment, student).iter().map(log).collect())
}

fn right(_: usize, answer: &str) -> String {
    format!(">{answer}")
}

fn file(assignment: &Assignment, student: &str, work: StudentWork) -> String {
    let score = total_score(&work.played(&block_on(assignment.problems_for(student)).unwrap()));
    HandIn { assignment: assignment.clone(), student: student.into(), work }.file(score)
}

fn marked(assignment: &Assignment, files: &[(&str, &str)]) -> Gradebook {
    block_on(mark((
        assignment.clone(),
        Vec::from_iter(files.iter().map(|it| file_line(it.0, it.1))).join("\n"),
    )))
}

fn marks(book: &Gradebook) -> Vec<(&str, usize)> {
    book.students.iter().map(|it| (&*it.student, it.score.right)).collect()
}

#[test]
fn a_name_gives_the_same_problems_however_it_is_cased_spaced_or_encoded() {
    for names in [
        ["Zoë Straße", " zoe\u{308}  STRASSE\u{a0}", "ZoëStraße"],
        ["s1234", "Ｓ１２３４", "S 1234"],
        ["Işık O'Neil", "IŞIK O’NEİL", "işik o'neil"],
    ] {
        assert_eq!(
            BTreeSet::from_iter(names.map(|it| answers(&small(), it))).len(),
            1,
            "{names:?}"
        );
    }
    assert_ne!(answers(&small(), "s1234"), answers(&small(), "s1235"));
}

#[test]
fn a_class_gets_problems_of_one_length_that_nearly_all_differ() {
    for exercise in EXERCISES {
        for mode in &["encode", "decode"][..1 + usize::from(exercise.has_decoding())] {
            let set = assignment(&[&format!("exercise={}&mode={mode}", exercise.topic.name())]);
            let problems = (0..80)
                .map(|it| block_on(set.problems_for(&format!("Student {it}"))).unwrap().remove(0));
            let (lengths, kinds): (BTreeSet<_>, BTreeSet<_>) = problems
                .map(|it| (it.sheet(&[]), it))
                .map(|(sheet, it)| (sheet.questions.len(), (sheet.givens, it.text.clone())))
                .unzip();
            println!("{} {mode}: {} of 80 differ", exercise.title, kinds.len());
            assert!(
                lengths.len() == 1 && kinds.len() >= 72,
                "{} {mode}: {lengths:?}, {}",
                exercise.title,
                kinds.len()
            );
        }
    }
}

#[test]
fn a_shown_answer_a_miss_or_a_new_start_earns_nothing_back() {
    let set = small();
    let problems = block_on(set.problems_for("Ada")).unwrap();
    let (perfect, score) = (work(&set, "Ada", right), |log: String| {
        total_score(&StudentWork(vec![String::new(), log]).played(&problems)).right
    });
    let papaya = &perfect.0[1];
    assert_eq!(score(papaya.clone()), 8);
    assert_eq!(score(format!("{}!\n{papaya}", "?\n".repeat(8))), 0);
    assert_eq!(score(format!(">papaya\n!\n{papaya}")), 7);
    assert_eq!(score(format!("?\n!\n{papaya}")), 7);
    assert_eq!(score(format!(">unreadable!\n{papaya}\n!\n?")), 8);
}

#[test]
fn each_file_is_marked_from_its_answers_and_the_rest_are_named() {
    let set = small();
    let ada = file(&set, "Ada", work(&set, "Ada", right));
    let bo = file(
        &set,
        "=Bo",
        work(&set, "=Bo", |index, it| if index == 1 { "?".into() } else { right(index, it) }),
    );
    let mut begun = work(&set, "Ada", right);
    begun.0[1].clear();
    let (early, afresh) = (file(&set, "ADA", begun), file(&set, "=bo", work(&set, "=Bo", right)));
    let other = Assignment { title: "Week 4".into(), ..small() };
    let book = marked(
        &set,
        &[
            ("early", &early),
            ("ada", &ada.replace('\n', " \r\n")),
            ("bo", &bo.replace("mark: 21", "mark: 23")),
            ("again", &ada),
            ("afresh", &afresh),
            ("copied", &ada.replace("student: Ada", "student: Cy")),
            ("cut", &ada[..ada.len() - 40]),
            ("other", &file(&other, "Di", work(&other, "Di", right))),
            ("essay", "Dear lecturer"),
            ("later", &ada.replace("version 1", "version 2")),
        ],
    );
    assert_eq!(marks(&book), [("=Bo", 21), ("Ada", 23)]);
    let causes = [
        ("early", "goes further"),
        ("again", "the same"),
        ("afresh", "afresh"),
        ("copied", "changed"),
        ("cut", "damaged"),
        ("other", "Week 4"),
        ("essay", "not a file"),
        ("later", "later version"),
    ];
    assert_eq!(book.unmarked.len(), causes.len());
    book.unmarked.iter().zip(causes).for_each(|(it, (file, cause))| {
        assert!(it.file == file && it.cause.contains(cause), "{it:?}")
    });
    let missed =
        Vec::from_iter(book.most_missed().into_iter().map(|it| (it.place, it.missed, it.tried)));
    assert_eq!(
        missed,
        [
            ("1. LZW encoding, question 2".into(), 1, 2),
            ("2. Block sorting encoding, question 2".into(), 1, 2)
        ]
    );
    assert_eq!(
        String::from_iter(TableFormat::Csv.write(&book.table())).lines().nth(1),
        Some("\"'=Bo\",21,23,91.3,23,0,14,7")
    );
}

#[test]
fn the_longest_assignment_with_a_miss_at_every_question_fits_a_gradebook() {
    let set = assignment(
        &[["exercise=integer&mode=decode", "exercise=arithmetic&mode=decode"]; MOST_PROBLEMS / 2]
            .concat(),
    );
    let missing = work(&set, "Ada", |index, it| {
        format!(">no idea\n>{}\n>{}\n>{it}", it.replace(['1', 'a'], "0"), index + 7)
    });
    let kept = StudentWork::of(&missing.played(&block_on(set.problems_for("Ada")).unwrap()));
    assert!(kept.packed().len() < 3800, "{}", kept.packed().len());
}

/// The fixture must never be changed.
#[test]
fn a_file_of_version_1_has_a_link_that_gives_the_same_problems() {
    let text = include_str!("../fixtures/homework-1.txt");
    let set = HandIn::read(text).unwrap().assignment;
    assert_eq!(Assignment::unpack(&set.packed()).as_ref(), Ok(&set));
    let book = marked(&set, &[("old", text)]);
    assert!(
        book.students[0].score.total > 150
            && book.students[0].score.right == book.students[0].score.total
    );
}

#[test]
fn a_damaged_link_says_so_and_no_link_holds_a_class_list_or_an_unshown_assignment() {
    let packed = small().packed();
    assert!(Assignment::unpack(&packed[..packed.len() - 9]).unwrap_err().contains("cut off"));
    assert!(Assignment::unpack("2.abc").unwrap_err().contains("later version"));
    let mut state = open(&format!("view=practice&panel=set&assignment={packed}"));
    state.apply(Action::Note { subject: ROSTER, lines: "Ada".into() });
    assert_eq!(
        link::write(&state, None),
        format!("v=1&view=practice&assignment={packed}&panel=set")
    );
    state.apply(Action::set(PANEL, PracticePanel::Exercise));
    assert_eq!(link::write(&state, None), "v=1&view=practice");
}

#[test]
fn a_class_list_is_read_as_gradebooks_and_spreadsheets_write_it() {
    for list in [
        "Ana Ruiz\nBo Li\n",
        "Ruiz, Ana\r\n\r\nLi, Bo",
        "Name\nAna Ruiz\nBo  Li",
        "1\tAna\tRuiz\ta@x.org\n2\tBo\tLi\tb@x.org",
        "\u{feff}First name,Last name,ID number,Email address\nAna,Ruiz,007,a@x.org\nBo,Li,008,b@x.org\n,,,\n",
        "Student,ID,Section\n    Points Possible,,\n\"Ruiz, Ana\",7,A\n\"Li, Bo\",8,A\n\"Student, Test\",9,A",
        "sep=;\nCoding, autumn;;\n\nNachname;Vorname;Note\nRuiz;Ana;1,3\nLi;Bo;2,0",
        "OrgDefinedId,Last Name,First Name,End-of-Line Indicator\n#007,Ruiz,Ana,#\n#008,Li,Bo,#",
        "Student\tID\nRuiz, Ana\t7\nLi, Bo\t8",
    ] {
        assert_eq!(roster::read(list, "").unwrap().students, ["Ana Ruiz", "Bo Li"], "{list}");
    }
    let twins = "Name,ID\nBo Li,007\nBO LI,008";
    assert!(roster::read("Name,ID\n", "").unwrap_err().contains("no names"));
    assert_eq!(roster::read("```\nBo Li\n---\n", "").unwrap().students, ["Bo Li"]);
    let by_name = roster::read(twins, "").unwrap();
    assert_eq!(
        (by_name.repeated, by_name.columns),
        (vec!["BO LI".to_owned()], vec!["Name".to_owned(), "ID".into()])
    );
    assert_eq!(roster::read(twins, "ID").unwrap().students, ["007", "008"]);
}

#[test]
fn papers_have_each_students_own_problems_and_names_stay_text() {
    let (set, students) = (small(), ["<b>Ada".to_owned(), "007".into()]);
    let [sheets, keys, table] =
        ClassPapers::ALL.map(|it| block_on(it.0.write(&set, &students)).unwrap());
    assert!(
        sheets.matches("<article>").count() == 2
            && sheets.contains("&lt;b&gt;Ada")
            && !sheets.contains("class=\"answer\"")
    );
    assert_eq!(keys.matches("class=\"answer\"").count(), 2 * 23);
    let last = table.lines().nth(24 + 1).unwrap();
    assert!(
        last.starts_with("\"=\"\"007\"\"\",\"1. LZW encoding\",2,")
            && last.ends_with(&format!("\"{}\"", answers(&set, "007")[0][1])),
        "{last}"
    );
}
