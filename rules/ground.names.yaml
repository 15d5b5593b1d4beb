# What a reader calls the meanings in ground.yaml.

others:
  flight geography: {it: geografia di volo, en: flight geography, pt: geografia de voo}
  operations: {it: area delle operazioni, en: area of operations, pt: área de operação}
  around: {it: fascia attorno all'area, en: belt around the area, pt: faixa em torno da área}
