format: 1
from: ../example-design.yaml
design: {none: [pour, setting-out, cold-work, weld-inspection]}
subject: building
examples:
  - name: 9.3.1 records cannot be declared away
    expect: {9.2.5/described: needs-data, 9.3.1/described: needs-data, 10.3.1/described: needs-data, 10.4.7/described: needs-data, 10.6.1/described: needs-data}
  - name: 10.3.1 no cold work on walls of hot-rolled plate
    given: {W1: {forming: hot-rolled}}
    expect: {10.3.1/described: none}
