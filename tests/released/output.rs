//! A transcript is a `$ refrain …` line for each call, followed by what the call printed.

use std::process::Command;

use serde_json::Value;

const TRANSCRIPTS: [&str; 1] = [include_str!("3fcf8b3.txt")];

/// JSON may gain keys, and its notes may be reworded.
fn still_holds(now: &Value, then: &Value) -> bool {
    match (now, then) {
        (Value::Object(now), Value::Object(then)) => then.iter().all(|(key, then)| {
            now.get(key).is_some_and(|now| key == "notes" || still_holds(now, then))
        }),
        (Value::Array(now), Value::Array(then)) => {
            now.len() == then.len() && now.iter().zip(then).all(|it| still_holds(it.0, it.1))
        }
        _ => now == then,
    }
}

#[test]
fn every_released_call_prints_what_it_did() {
    let calls: Vec<&str> =
        TRANSCRIPTS.iter().flat_map(|it| it.split("$ refrain ").skip(1)).collect();
    assert!(calls.len() >= 50);
    for (call, then) in calls.iter().map(|call| call.split_once('\n').unwrap()) {
        let output = Command::new(env!("CARGO_BIN_EXE_refrain"))
            .args(call.split(' '))
            .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released"))
            .output()
            .unwrap();
        assert!(output.status.success(), "{call}");
        let now = String::from_utf8(output.stdout).unwrap();
        if call.ends_with("json") {
            let [now, then] = [&now[..], then].map(|it| serde_json::from_str(it).unwrap());
            assert!(still_holds(&now, &then), "{call}\n{now}\n{then}");
        } else {
            assert_eq!(now, then, "{call}");
        }
    }
}
