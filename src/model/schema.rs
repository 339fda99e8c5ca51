//! The JSON Schema of session files, for editors. The program accepts more spellings than it lists.

use serde_json::{Value, json};

use super::Session;

pub fn schema() -> Value {
    let mut schema = schemars::schema_for!(Session).to_value();
    schema["title"] = json!("hra session, format 1");
    schema["required"] = json!(["format"]);
    schema["properties"]["format"] = json!({ "const": 1 });
    let definitions = schema["$defs"]
        .as_object_mut()
        .into_iter()
        .flat_map(|definitions| definitions.values_mut());
    for item in definitions.filter(|definition| definition.pointer("/properties/id").is_some()) {
        item["required"] = json!(["id"]);
    }
    schema
}
