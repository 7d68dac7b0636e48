# Model-written. No native speaker has reviewed it.
Answer "{label}".: 请回答“{label}”。
Back to the text: 返回正文
Back to {title}: 返回{title}
Caution: 注意
Choose a rating from 1 to {max}.: 请选择 1 至 {max} 之间的评分。
Choose a rating or write a message.: 请选择评分或填写留言。
Danger: 危险
Details: 详细说明
Dish: 菜名
Email: 电子邮箱
Files cannot be sent, only text.: 只能发送文字，不能发送文件。
Fill in "{label}".: 请填写“{label}”。
Home: 首页
Important: 重要
Info: 信息
Message: 留言
Name: 姓名
Next »: 下一页 »
Note: 备注
Page not found: 找不到页面
Page {number}: 第 {number} 页
Pick from the choices for "{label}".: 请从“{label}”的选项中选择。
Posts: 文章
« Previous: « 上一页
Rating (1 to {max}, or 0 for none): 评分（1 至 {max}，0 表示不评分）
Recipes: 食谱
Search: 搜索
Send again: 重新发送
Send the message as a form, either URL-encoded or multipart.: 请以表单形式发送留言（URL 编码或 multipart）。
Shorten "{label}" from {length} to {max} characters.: 请将“{label}”从 {length} 个字符删减到 {max} 个以内。
Subject: 主题
Thank you: 谢谢
That is a lot of messages at once. Please try again in a minute.: 发送过于频繁，请一分钟后再试。
The form did not arrive whole. Please send it again.: 表单内容不完整，请重新发送。
The form does not say which recipe it is about.: 表单未注明对应的食谱。
The form is on a page that this site takes no messages from.: 本站不接收来自该表单所在页面的留言。
The site could not save your message. Please try again later.: 留言未能保存，请稍后再试。
This form is not on the site.: 本站没有这个表单。
This page takes no comments.: 此页面不接受评论。
This recipe is not on the site. It may have been moved or removed.: 本站没有这道食谱，它可能已被移动或删除。
This site takes no messages here.: 本站不在此处接收留言。
Tick "{label}".: 请勾选“{label}”。
Tip: 提示
To send a message, use a form on the site.: 请使用本站的表单发送留言。
Use your browser’s Back button to return.: 请使用浏览器的后退按钮返回。
Warning: 警告
Write a message.: 请填写留言。
Write an email address like name@example.com.: 请填写电子邮箱，例如 name@example.com。
Your message is too long. Please shorten it and send it again.: 留言太长，请删减后重新发送。
Your message was not sent: 留言未能发送
optional: 可选
