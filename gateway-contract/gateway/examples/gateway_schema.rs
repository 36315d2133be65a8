//! Prints the JSON schema of the gateway's messages and answers.

fn main() {
    println!("{}", sealgate::schema::<gateway::Gateway>());
}
