format: 1
from: example-design.yaml
subject: G1
examples:
  - name: 4.1.3 single-web is met
    given: {webThickness: 2}
    expect: {4.1.3/single-web: pass 1}
  - name: 4.1.3 single-web is not met
    given: {webThickness: 1.9}
    expect: {4.1.3/single-web: fail}
  - name: 4.1.3 single-web-weld is met
    given: {webWeld: double-sided}
    expect: {4.1.3/single-web-weld: pass}
  - name: 4.1.3 single-web-weld is not met
    given: {webWeld: single-sided}
    expect: {4.1.3/single-web-weld: fail}
  - name: 4.1.3 twin-web is met
    given: {section: box, webThickness: 2}
    expect: {4.1.3/twin-web: pass 1}
  - name: 4.1.3 twin-web is not met
    given: {section: box, webThickness: 1.9}
    expect: {4.1.3/twin-web: fail}
  - name: 4.1.3 twin-web-weld is met
    given: {section: box, webThickness: 6, webWeld: single-sided}
    expect: {4.1.3/twin-web-weld: pass 1 caution}
  - name: 4.1.3 twin-web-weld is not met
    given: {section: box, webThickness: 6.5, webWeld: single-sided}
    expect: {4.1.3/twin-web-weld: fail}
  - name: 4.1.3 twin-web-weld is met (2)
    given: {section: box, webThickness: 8}
    expect: {4.1.3/twin-web-weld: pass}
  - name: 4.1.3 paired-sections is met
    given: {section: box, pairedSections: false, webThickness: 6}
    expect: {4.1.3/paired-sections: pass 1}
  - name: 4.1.3 paired-sections is not met
    given: {section: box, pairedSections: false, webThickness: 6.5}
    expect: {4.1.3/paired-sections: fail}
  - name: 4.1.7 single-wave is met
    subject: W1
    given: {troughWidth: 100}
    expect: {4.1.7/single-wave: pass}
  - name: 4.1.7 single-wave is not met
    subject: W1
    given: {troughWidth: 90}
    expect: {4.1.7/single-wave: fail}
  - name: 4.1.7 stiffeners is met
    subject: W1
    given: {stiffeners: both-faces, stiffenerAngle: 90}
    expect: {4.1.7/stiffeners: pass}
  - name: 4.1.7 stiffeners is not met
    subject: W1
    given: {stiffeners: both-faces, stiffenerAngle: 0}
    expect: {4.1.7/stiffeners: fail}
  - name: 4.1.7 double-wave is met
    subject: W2
    given: {troughWidth: 50}
    expect: {4.1.7/double-wave: pass 0.5}
  - name: 4.1.7 double-wave is not met
    subject: W2
    given: {troughWidth: 100}
    expect: {4.1.7/double-wave: fail}
