format: 1
from: example-design.yaml
subject: building
examples:
  - name: 11.4.5 record lacks data
    subject: A1
    expect: {11.4.5/record: needs-data}
  - name: 11.4.5 record is silent
    subject: A1
    given: {BR: {type: bending-record, arch: A1, method: cold}}
    expect: {11.4.5/record: none}
  - name: 11.7.3 record lacks data
    subject: U1
    expect: {11.7.3/record: needs-data}
  - name: 11.7.3 record is silent
    subject: U1
    given: {BF: {type: backfill-record, culvert: U1}}
    expect: {11.7.3/record: none}
  - name: 13.2.4 wave-amplitude-1 lacks data
    expect: {13.2.4/wave-amplitude-1: needs-data}
  - name: 13.2.4 beam-twist lacks data
    expect: {13.2.4/beam-twist: needs-data}
  - name: 13.2.4 column-corbel-level lacks data
    expect: {13.2.4/column-corbel-level: needs-data}
  - name: 13.2.4 column-corbel-warp lacks data
    expect: {13.2.4/column-corbel-warp: needs-data}
  - name: 13.2.4 column-corbel-twist lacks data
    expect: {13.2.4/column-corbel-twist: needs-data}
  - name: 13.2.4 surface-record lacks data
    given: {SI: null}
    expect: {13.2.4/surface-record: needs-data}
  - name: 13.2.10 record is silent
    subject: U1
    expect: {13.2.10/record: none}
