//! Step numbers as people write them. They are never read as decimals, so 1.10 is not 1.1.

/// `[2, 1]` for step 2.1; empty for step 0, the goal.
pub type Number = Vec<u32>;

/// Reads `2.1`, `2,1`, `2-1`, `2.1.`, `2.0`, `2a`, `B.1`, `Step 2.1` and the like.
pub fn parse(text: &str) -> Option<Number> {
    let text = text
        .trim()
        .trim_start_matches(['\'', '(', '#'])
        .trim_end_matches(['.', ')', ':']);
    // `="1.10"` is how some programs keep a spreadsheet from making a number of it.
    let text = text
        .trim_start_matches('=')
        .trim_matches('"')
        .to_lowercase();
    let words = ["step", "task", "steg", "trinn"];
    let mut rest = words
        .iter()
        .find_map(|word| text.strip_prefix(word))
        .unwrap_or(&text)
        .trim_start();
    let mut number = Vec::new();
    while number.is_empty() || !rest.is_empty() {
        let run = |test: fn(&u8) -> bool| rest.bytes().take_while(test).count();
        let length = match (run(u8::is_ascii_digit), run(u8::is_ascii_lowercase)) {
            (digits @ 1..=4, _) => {
                number.push(rest[..digits].parse().ok()?);
                digits
            }
            (_, 1) => {
                number.push(u32::from(rest.bytes().next()? - b'a') + 1);
                1
            }
            _ => return None,
        };
        rest = &rest[length..];
        rest = rest.strip_prefix(['.', ',', '-']).unwrap_or(rest);
    }
    while number.last() == Some(&0) {
        number.pop();
    }
    Some(number.into_iter().skip_while(|part| *part == 0).collect())
}

pub fn show(number: &[u32]) -> String {
    match number {
        [] => "0".into(),
        _ => number
            .iter()
            .map(u32::to_string)
            .collect::<Vec<_>>()
            .join("."),
    }
}

/// What a spreadsheet has made of a step number, if that cannot be turned back.
pub fn mangled(text: &str) -> Option<&'static str> {
    // `1.10E+00` is 1.1 as well as 1.10.
    let is_scientific =
        text.to_lowercase().contains("e+") && text.replace(',', ".").parse::<f64>().is_ok();
    is_scientific
        .then_some("scientific notation")
        .or(is_date(text).then_some("a date"))
}

/// What a spreadsheet makes of 1.2 or 1.2.3 where dates are written with full stops.
fn is_date(text: &str) -> bool {
    const MONTHS: &str =
        "jan feb mar mär mrz apr may mai maj jun jul aug sep oct okt nov dec des dez";
    let text = text.to_lowercase();
    let parts: Vec<&str> = text
        .split(|c: char| !c.is_alphanumeric())
        .filter(|part| !part.is_empty())
        .collect();
    let is_month = |part: &&str| MONTHS.split(' ').any(|month| month == *part);
    let is_year = |part: &&str| {
        part.parse()
            .is_ok_and(|year: u32| (1900..2200).contains(&year))
    };
    let numbers = parts
        .iter()
        .filter(|part| part.parse::<u32>().is_ok())
        .count();
    match numbers {
        1 | 2 => parts.len() == numbers + 1 && parts.iter().any(is_month),
        _ => numbers == parts.len() && parts.iter().take(3).any(is_year),
    }
}

/// The number and the text of `Plan 2: do 2.1 first`, `Plan 2` or `Plan: in any order`.
pub fn plan(text: &str) -> Option<(Option<Number>, &str)> {
    let text = text.trim();
    let rest = text.get(4..).filter(|_| {
        text.get(..4)
            .is_some_and(|word| word.eq_ignore_ascii_case("plan"))
    })?;
    let rest = rest.trim_start();
    let (token, after) = rest.split_at(
        rest.find(|c: char| !c.is_ascii_digit() && !matches!(c, '.' | ','))
            .unwrap_or(rest.len()),
    );
    let words = after
        .trim_start()
        .trim_start_matches([':', '-', '–', '—'])
        .trim();
    match parse(token.trim_end_matches(',')) {
        Some(number) => Some((Some(number), words)),
        None => (rest.is_empty() || rest.starts_with(':')).then_some((None, words)),
    }
}
