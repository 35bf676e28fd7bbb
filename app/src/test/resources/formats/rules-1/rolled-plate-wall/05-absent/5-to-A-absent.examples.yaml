format: 1
from: ../example-design.yaml
examples:
  - name: 5.1 is never met
    expect: {'5.1': outside-scope E1}
  - name: 5.2 is never met
    expect: {'5.2': outside-scope E1}
  - name: 6.1 is never met
    expect: {'6.1': outside-scope E1}
  - name: 6.2 is never met
    expect: {'6.2': outside-scope E1}
  - name: 6.3 is never met
    expect: {'6.3': outside-scope E1}
  - name: 7.1 is never met
    expect: {'7.1': outside-scope E1}
  - name: 7.2 is never met
    expect: {'7.2': outside-scope E1}
  - name: 8.1 is never met
    expect: {'8.1': outside-scope E1}
  - name: 8.2 is never met
    expect: {'8.2': outside-scope E1}
  - name: 8.3 is never met
    expect: {'8.3': outside-scope E1}
  - name: 8.4 is never met
    expect: {'8.4': outside-scope E1}
  - name: 9.1 is never met
    expect: {'9.1': outside-scope E1}
  - name: 9.2 is never met
    expect: {'9.2': outside-scope E1}
  - name: 9.3 is never met
    expect: {'9.3': outside-scope E1}
  - name: 9.4 is never met
    expect: {'9.4': outside-scope E1}
  - name: 9.5 is never met
    expect: {'9.5': outside-scope E1}
  - name: A.1 is never met
    expect: {'A.1': outside-scope E1}
  - name: A.2 is never met
    expect: {'A.2': outside-scope E1}
