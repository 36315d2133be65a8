delegation_responses:
  - balance:
      amount: "700"
      denom: uosmo
    delegation:
      delegator_address: osmo1tk9p94dy9t3w7hs23nfpu5qgwm8l20vah4qrzy
      shares: "700.000000000000000000"
      validator_address: osmovaloper1f7nh5nl7apee425pzcrnuczmqer4x528nkd2ln
  - balance:
      amount: "20"
      denom: uosmo
    delegation:
      delegator_address: osmo1qs32ew5jlmfpftame866s7f35ch3lm49tlllrp
      shares: "20.000000000000000000"
      validator_address: osmovaloper1f7nh5nl7apee425pzcrnuczmqer4x528nkd2ln
  - balance:
      amount: "3"
      denom: uosmo
    delegation:
      delegator_address: osmo1xepjvgkp7n72czs59vcp4jh5pfwavlmgf0jms4
      shares: "3.000000000000000000"
      validator_address: osmovaloper1f7nh5nl7apee425pzcrnuczmqer4x528nkd2ln
pagination:
  total: "3"
