import { cutsOf } from '@tsheg/core/testing/marked';
import { describe, test } from 'vitest';
import vi from './dist/index.js';

const cuts = cutsOf(vi);

describe.each(['rules', 'hybrid'])('sentences in %s mode', (mode) => {
  test.each([
    ['no space after the mark', 'Quán đóng cửa sớm.|Chúng tôi sang phố khác.|Ai ngờ?|Nó cũng nghỉ.'],
    ['an abbreviation at the end', 'Anh ấy mới chuyển vào TP.HCM. |Vợ con vẫn ở quê.'],
    ['"and so on" at the end', 'Chợ bán cam, xoài, ổi, v.v. |Giá rất rẻ.'],
    ['an abbreviation before a name', 'Xe chạy từ TX. Sơn Tây về Q. Ba Đình mất hai giờ.'],
    ['stacked titles and an initial', 'Sách của GS.TSKH. Trần H. Minh vừa in xong. |Bìa màu xanh.'],
    ['a letter that is no initial', 'Cà rốt có nhiều vitamin A. |Trẻ nên ăn đều.'],
    ['an ellipsis inside', 'Nó ngập ngừng… rồi bỏ đi.\n\n|Cửa vẫn mở.'],
    ['a closing quote', 'Thầy bảo: "Mai nộp bài." |Cả lớp im lặng.'],
    ['a question quoted inside', 'Bài hát “Em ở đâu?” đang rất nổi.'],
    [
      'dots in numbers and addresses',
      'Gửi 2.400.000 đồng trước 17.45, hỏi tại hotro@example.org. |Xin cảm ơn.',
    ],
    ['a numbered list', 'I. Mở đầu. |2.1. Rửa rau. |b. Thái nhỏ.'],
    ['a run of marks', 'Sao lại thế???!!! |Không thể tin được!.. |Thôi vậy.'],
    ['an emoji after the mark', 'Vui quá! 😀 |Mai gặp nhé.'],
    ['decomposed letters', 'BS. Vũ Ý Nhi trực đêm. |Ở đó rất đông.'.normalize('NFD')],
    ['a heading on its own line', 'Dự báo thời tiết\r|Miền Bắc trở rét.'],
    ['no-break spaces', 'TS.\u00a0Hà đã về.\u00a0|Trời tối rồi.'],
  ])('%s', (_, marked) => cuts('sentences', marked, { mode }));

  test('wrapped text', () =>
    cuts('sentences', 'Con đò cuối\r\nngày đã rời bến. |Sông\nlặng\n\n|Hết', { mode, lineBreaks: 'soft' }));
});

describe('words', () => {
  test.each([
    ['punctuation with no space', 'Mưa |to|, |gió |lớn|; |(|tàu |dừng|)|.'],
    ['both placements of the tone mark', 'sức khoẻ|, |sức khỏe|, |thuỷ sản|, |thủy sản'],
    ['decomposed letters', 'Bác sĩ |đến |bệnh viện|.'.normalize('NFD')],
    ['eth for đ', 'Ðiện thoại |reo|.'],
    ['a line break inside a word', 'học\n|sinh'],
    ['a date, a number and an address', 'ngày |2021-03-12|, |1.500,5 |tấn|, |https://example.org/a?b=1|.'],
    ['a capitalised first word before a name', 'Theo |Sơn Tinh|, |nước |sẽ |rút|.'],
  ])('%s', (_, marked) => cuts('words', marked));

  test('a user word matches whole syllables only', () =>
    cuts('words', 'lup lap|, |lup|, |blup |lap', { userWords: ['lup lap'] }));
});
