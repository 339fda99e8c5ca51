use crate::{
    analysis::trees::{FaultTreeAnalysis, FaultTrees, Limit, Ratio, solve_within},
    support::trees::*,
};

fn with_gates(list: &str, gates: &str) -> Session {
    one_scenario(&format!("{}, gates: [{gates}]", events(list)))
}

fn top(list: &str, gates: &str) -> FaultTreeAnalysis {
    solved(&with_gates(list, gates))
        .fault_tree(&"top".into())
        .unwrap()
}

fn sets(analysis: &FaultTreeAnalysis) -> Vec<String> {
    let names = analysis
        .cut_sets
        .iter()
        .map(|set| set.events.iter().map(|id| id.to_string()).collect());
    names.collect()
}

#[test]
fn an_or_gate_is_not_a_sum() {
    let analysis = top("a=0.6 b=0.7", "{id: top, any: [a, b]}");
    close(analysis.exact.value, 0.88);
    close(analysis.rare_event.value, 1.0);
    close(analysis.rare_event.unbounded, 1.3);
    mentions(&analysis.rare_event.working, &["1.3, cut to 1"]);
}

#[test]
fn a_repeated_event_is_not_independent() {
    let analysis = solved(&recovery()).fault_tree(&"no-alarm".into()).unwrap();
    close(analysis.exact.value, 0.0298);
    close(analysis.rare_event.value, 0.03);
    assert_eq!(sets(&analysis), ["hornbeacon", "power"]);
    let power = analysis
        .importances
        .iter()
        .find(|one| &*one.event == "power")
        .unwrap();
    let expected = [0.98, 0.0098 / 0.0298, 1.0 / 0.0298, 1.49];
    for (found, value) in power.measures().into_iter().zip(expected) {
        close(found.finite(), value);
    }
}

#[test]
fn k_of_n_counts_failures() {
    for (count, expected) in [(1, 0.3439), (2, 0.0523), (3, 0.0037), (4, 0.0001)] {
        let gate = format!("{{id: top, at_least: {count}, of: [a, b, c, d]}}");
        close(top("a=0.1 b=0.1 c=0.1 d=0.1", &gate).exact.value, expected);
    }
}

#[test]
fn tiny_probabilities_keep_their_digits_and_their_sign() {
    close(
        top("a=1e-20 b=3e-20", "{id: top, any: [a, b]}").exact.value,
        4e-20,
    );
    let gates = "{id: top, not: g}, {id: g, any: [na, nb]}, {id: na, not: a}, {id: nb, not: b}";
    close(top("a=1e-20 b=3e-20", gates).exact.value, 3e-40);
}

#[test]
fn gates_that_are_always_or_never_true_are_solved() {
    let always = top("a=0.3", "{id: top, any: [a, n]}, {id: n, not: a}");
    assert_eq!(
        (always.exact.value, sets(&always)),
        (Some(1.0), vec![String::new()])
    );
    mentions(
        always.notes.join(" "),
        &["when nothing fails", "NOT or XOR"],
    );
    let never = top(
        "a=0.3",
        "{id: top, all: [a, off]}, {id: off, constant: false}",
    );
    assert_eq!(
        (never.exact.value, never.cut_set_count),
        (Some(0.0), Some(0.0))
    );
    assert_eq!(never.importances[0].reduction_worth, Ratio::Undefined);
}

#[test]
fn a_repeated_input_is_one_event() {
    close(top("a=0.3", "{id: top, all: [a, a]}").exact.value, 0.3);
    close(top("a=0.3", "{id: top, any: [a, a]}").rare_event.value, 0.3);
    assert_eq!(
        top("a=0.3", "{id: top, xor: [a, a]}").exact.value,
        Some(0.0)
    );
    let votes = top("a=0.3 b=0.5", "{id: top, at_least: 2, of: [a, a, b]}").exact;
    close(votes.value, 0.3);
    mentions(&votes.caveats()[0], &["more than once"]);
}

#[test]
fn an_event_that_the_top_needs_has_infinite_reduction_worth() {
    let analysis = top(
        "a=0.1 b=0.2 c=0.3",
        "{id: top, all: [g, a]}, {id: g, any: [b, c]}",
    );
    let needed = &analysis.importances[0];
    assert_eq!(
        (&*needed.event, needed.reduction_worth),
        ("a", Ratio::Infinite)
    );
    assert_eq!(
        (needed.reduction_worth.to_string(), needed.fussell_vesely),
        ("infinite".into(), Ratio::Finite(1.0))
    );
}

#[test]
fn an_unfinished_gate_gives_no_result_but_its_cut_sets_are_listed() {
    let analysis = top(
        "a=0.1",
        "{id: top, any: [a, g]}, {id: g, at_least: 2, of: [a]}",
    );
    assert_eq!(
        (analysis.exact.value, analysis.rare_event.value),
        (None, None)
    );
    assert_eq!(analysis.exact.flags.gaps, ["no probability for \"g\""]);
    assert_eq!(sets(&analysis), ["g", "a"]);
}

#[test]
fn cut_sets_are_counted_and_summed_beyond_the_list() {
    let each = |item: fn(usize) -> String, joint| (0..40).map(item).collect::<Vec<_>>().join(joint);
    let pairs = each(|n| format!("{{id: g{n}, any: [a{n}, b{n}]}}"), ", ");
    let gates = format!(
        "{{id: top, all: [{}]}}, {pairs}",
        each(|n| format!("g{n}"), ", ")
    );
    let analysis = top(&each(|n| format!("a{n}=0.1 b{n}=0.2"), " "), &gates);
    assert_eq!(
        (analysis.cut_sets.len(), analysis.cut_set_count),
        (100, Some(2_f64.powi(40)))
    );
    close(analysis.rare_event.value, 0.3_f64.powi(40));
    close(analysis.cut_sets[0].probability, 0.2_f64.powi(40));
    mentions(&analysis.notes[0], &["100 most probable of 1099511627776"]);
}

#[test]
fn a_chain_of_five_thousand_gates_takes_linear_work() {
    for link in [
        |n| format!("e{n}, g{}", n + 1),
        |n: usize| format!("g{}, e{n}", n + 1),
    ] {
        let gates: String = (0..5000)
            .map(|n| format!("{{id: g{n}, any: [{}]}}, ", link(n)))
            .collect();
        let list: Vec<String> = (0..5000).map(|n| format!("e{n}=0.0001")).collect();
        let session = with_gates(&list.join(" "), &(gates + "{id: g5000, constant: false}"));
        let analysis = FaultTrees::new(&session, first(&session), Limit(4 * 5000))
            .analyse(&"g0".into(), 3)
            .unwrap();
        within(1e-9, analysis.exact.value, 1.0 - 0.9999_f64.powi(5000));
        assert_eq!(analysis.cut_set_count, Some(5000.0));
    }
}

#[test]
fn a_tree_over_the_limit_gives_no_result_and_spares_the_others() {
    let ids: Vec<String> = (0..200).map(|n| format!("e{n}")).collect();
    let gates = format!(
        "{{id: huge, at_least: 100, of: [{}]}}, {{id: small, all: [e0, e1]}}",
        ids.join(", ")
    );
    let session = with_gates(&(ids.join("=0.5 ") + "=0.5 t=huge"), &gates);
    let solution = solve_within(&session, first(&session), Limit(1000));
    assert_eq!(solution.failure.value, None);
    mentions(&solution.failure.flags.gaps[0], &["size limit"]);
    close(solution.gate(&"small".into()).unwrap().value, 0.25);
}
