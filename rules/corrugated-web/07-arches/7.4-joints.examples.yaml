format: 1
from: example-design.yaml
subject: F2
examples:
  - name: 7.4.4 least is met
    given: {plateThickness: 16}
    expect: {7.4.4/least: pass 1}
  - name: 7.4.4 least is not met
    given: {plateThickness: 14}
    expect: {7.4.4/least: fail}
  - name: 7.4.5 is met
    given: {kind: rigid, strengthening: stiffened}
    expect: {7.4.5: pass}
  - name: 7.4.5 is not met
    given: {kind: rigid, strengthening: none}
    expect: {7.4.5: fail}
  - name: 7.4.5 does not apply
    given: {kind: pinned}
    expect: {7.4.5: not-applicable}
  - name: 7.4.6 is met
    subject: A1
    given: {stiffenedLengths: flat-web}
    expect: {7.4.6: pass}
  - name: 7.4.6 is not met
    subject: A1
    given: {stiffenedLengths: corrugated-web}
    expect: {7.4.6: fail}
